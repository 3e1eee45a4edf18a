package web

import "github.com/codus-nullus/pbx-auth/domain"

func (v *visit) backToSignIn() link {
	return link{Label: "Back to sign-in", Path: v.realm.base + "/sign-in"}
}

func (v *visit) forgotForm() form {
	return form{
		Title: "Forgot your password?", Lead: "Give us your address, and we will mail you a link to choose a new one.",
		Fields: []field{emailField("Email address", "username")}, Submit: "Send the link", Links: []link{v.backToSignIn()},
	}
}

func forgotPassword(v *visit) error {
	return v.ask(v.forgotForm(), func() error {
		if err := v.ForgotPassword(v.ctx, v.typed("email")); err != nil {
			return err
		}
		return v.checkYourMail("If this address has an account, a link is on its way to", "Use it soon: a reset link lasts 10 minutes.", v.backToSignIn())
	})
}

func resetLanding() landing {
	return landing{
		purposes: []domain.Purpose{domain.PurposePasswordReset},
		use:      resetPassword,
		dead: func(v *visit) error {
			return v.offerNewLink("A reset link works once, for 10 minutes. We can send you a new one.", v.backToSignIn())
		},
	}
}

func resetPassword(v *visit, l openLink) error {
	f := form{
		Title: "Choose a new password", Lead: "This signs out every device of", Subject: string(l.Email), Username: l.Email,
		Fields: []field{newPasswordField("password", "New password")}, Submit: "Set password",
	}
	return v.ask(f, func() error {
		err := v.ResetPassword(v.ctx, l.token, v.typed("password"))
		if err == nil {
			v.clearCookie(l.cookie)
		}
		return v.done(err, v.realm.base+"/sign-in", "password-reset")
	})
}

func changePassword(v *visit) error {
	f := form{
		Title: "Change your password", Lead: "Your other devices will be signed out.", Username: v.me.Email,
		Fields: []field{passwordField("current_password", "Current password"), newPasswordField("new_password", "New password")},
		Submit: "Change password", Cancel: v.realm.profile,
	}
	return v.ask(f, func() error {
		return v.done(v.ChangePassword(v.ctx, v.by, v.typed("current_password"), v.typed("new_password")), f.Cancel, "password-changed")
	})
}

func changeEmail(v *visit) error {
	f := form{
		Title: "Change your address", Lead: "Nothing changes until you open the link that we mail to the new address.", Username: v.me.Email,
		Fields: []field{passwordField("password", "Your password"), emailField("New email address", "email")},
		Submit: "Send the link", Cancel: v.realm.profile,
	}
	return v.ask(f, func() error {
		if err := v.ChangeEmail(v.ctx, v.by, v.typed("password"), v.typed("email")); err != nil {
			return err
		}
		return v.checkYourMail("We have sent the next step to", "The link works once, for an hour.", link{Label: "Done", Path: f.Cancel})
	})
}

func emailLanding() landing {
	return landing{
		purposes: []domain.Purpose{domain.PurposeEmailChange},
		use:      confirmEmail,
		dead: func(v *visit) error {
			return v.explainDeadLink("A link to confirm an address works once, for an hour. If your address has not changed yet, ask for a new one.",
				link{Label: "Get a new link", Path: v.realm.profile + "/email"})
		},
	}
}

func confirmEmail(v *visit, l openLink) error {
	f := form{Title: "Confirm your new address", Lead: "From now on you will sign in with", Subject: string(l.Email), Submit: "Confirm address"}
	return v.ask(f, func() error {
		if err := v.ConfirmEmail(v.ctx, l.token); err != nil {
			return err
		}
		v.clearCookie(l.cookie)
		return v.tell(message{
			Icon: "check", Title: "Your address has changed", Text: f.Lead, Subject: f.Subject, Next: link{Label: "Continue", Path: v.realm.profile},
		})
	})
}
