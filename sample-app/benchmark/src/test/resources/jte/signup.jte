@import io.github.formdiva.benchmark.Item
@import io.github.formdiva.benchmark.Signup
@import io.github.formdiva.benchmark.Workload
@param Workload workload
!{Signup signup = workload.signup();}
<div class="diva-field"><label id="formdiva_name_label" for="formdiva_name">Full name</label><span class="diva-required" aria-hidden="true">*</span><input type="text" name="name" id="formdiva_name" required maxlength="80" value="${signup.getName()}"></div>
<div class="diva-field"><label id="formdiva_email_label" for="formdiva_email">Email</label><span class="diva-required" aria-hidden="true">*</span><div class="diva-comment" id="formdiva_email-comment">We send the receipt here.</div><input type="email" name="email" id="formdiva_email" required aria-describedby="formdiva_email-comment" value="${signup.getEmail()}"></div>
<div class="diva-field"><label id="formdiva_phone_label" for="formdiva_phone">Phone</label><input type="tel" name="phone" id="formdiva_phone" value="${signup.getPhone()}"></div>
<div class="diva-field"><label id="formdiva_password_label" for="formdiva_password">Password</label><input type="password" name="password" id="formdiva_password"></div>
<div class="diva-field"><label id="formdiva_age_label" for="formdiva_age">Age</label><input type="number" name="age" id="formdiva_age" min="18" step="1" value="${signup.getAge()}"></div>
<div class="diva-field"><label id="formdiva_birthday_label" for="formdiva_birthday">Birthday</label><input type="date" name="birthday" id="formdiva_birthday" value="${signup.getBirthday().toString()}"></div>
<fieldset class="diva-field" id="formdiva_plan" aria-labelledby="formdiva_plan_label"><legend id="formdiva_plan_label">Plan</legend>
@for(Item item : Workload.PLANS)<div class="diva-check"><input type="radio" name="plan" id="formdiva_plan_${item.id()}" value="${item.value()}" checked="${item.value().equals(signup.getPlan().name())}"><label for="formdiva_plan_${item.id()}">${item.label()}</label></div>@endfor
<input type="hidden" name="_plan-shown" value="on">
</fieldset>
<fieldset class="diva-field" id="formdiva_interests" aria-labelledby="formdiva_interests_label"><legend id="formdiva_interests_label">Interests</legend>
@for(Item item : Workload.INTERESTS)<div class="diva-check"><input type="checkbox" name="interests" id="formdiva_interests_${item.id()}" value="${item.value()}" checked="${signup.getInterests().contains(item.value())}"><label for="formdiva_interests_${item.id()}">${item.label()}</label></div>@endfor
<input type="hidden" name="_interests" value="on">
</fieldset>
<div class="diva-field"><div class="diva-check"><input type="checkbox" name="newsletter" id="formdiva_newsletter" value="true" checked="${signup.isNewsletter()}"><input type="hidden" name="_newsletter" value="on"><label id="formdiva_newsletter_label" for="formdiva_newsletter">Newsletter</label></div></div>
<div class="diva-field"><label id="formdiva_country_label" for="formdiva_country">Country</label>
<select name="country" id="formdiva_country"><option value="" label=" "></option>@for(Item item : workload.countries())<option value="${item.value()}" id="formdiva_country_${item.id()}" selected="${item.value().equals(signup.getCountry())}">${item.label()}</option>@endfor</select>
</div>
<div class="diva-field"><label id="formdiva_bio_label" for="formdiva_bio">Bio</label><textarea name="bio" id="formdiva_bio">${signup.getBio()}</textarea></div>
