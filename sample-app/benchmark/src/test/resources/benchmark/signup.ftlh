<#import "spring.ftl" as spring>
<div class="diva-field"><label id="name_label" for="name">Full name</label><span class="diva-required" aria-hidden="true">*</span><@spring.formInput "signup.name" 'required maxlength="80"' "text"/></div>
<div class="diva-field"><label id="email_label" for="email">Email</label><span class="diva-required" aria-hidden="true">*</span><div class="diva-comment" id="email-comment">We send the receipt here.</div><@spring.formInput "signup.email" 'required aria-describedby="email-comment"' "email"/></div>
<div class="diva-field"><label id="phone_label" for="phone">Phone</label><@spring.formInput "signup.phone" '' "tel"/></div>
<div class="diva-field"><label id="password_label" for="password">Password</label><@spring.formInput "signup.password" '' "password"/></div>
<div class="diva-field"><label id="age_label" for="age">Age</label><@spring.formInput "signup.age" 'min="18" step="1"' "number"/></div>
<div class="diva-field"><label id="birthday_label" for="birthday">Birthday</label><@spring.formInput "signup.birthday" '' "date"/></div>
<fieldset class="diva-field" id="plan" aria-labelledby="plan_label"><legend id="plan_label">Plan</legend>
<@spring.formRadioButtons "signup.plan" plans ""/>
</fieldset>
<fieldset class="diva-field" id="interests" aria-labelledby="interests_label"><legend id="interests_label">Interests</legend>
<@spring.formCheckboxes "signup.interests" interests ""/>
</fieldset>
<div class="diva-field"><div class="diva-check"><@spring.formCheckbox "signup.newsletter"/><label id="newsletter_label" for="newsletter">Newsletter</label></div></div>
<div class="diva-field"><label id="country_label" for="country">Country</label>
<@spring.formSingleSelect "signup.country" countries/>
</div>
<div class="diva-field"><label id="bio_label" for="bio">Bio</label><@spring.formTextarea "signup.bio"/></div>
