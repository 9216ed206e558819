${form.field("email").html()?no_esc}
