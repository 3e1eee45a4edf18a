package web

import (
	"encoding/base64"
	"strings"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// authenticator is a seed on its way to an app. The use cases show a seed only
// once, so the form carries it along, for the page that follows a wrong code.
type authenticator struct {
	Seed string
	// URI lacks its scheme and QR is a PNG in base64. The template supplies
	// both schemes, so whatever comes back is never another kind of URL.
	URI, QR string
}

func authenticatorOf(p ports.Provisioning) *authenticator {
	return &authenticator{Seed: p.Seed, URI: strings.TrimPrefix(p.URI, "otpauth://"), QR: base64.StdEncoding.EncodeToString(p.QR)}
}

// Groups splits the seed into fours, for typing in.
func (a *authenticator) Groups() (groups []string) {
	for i := 0; i < len(a.Seed); i += 4 {
		groups = append(groups, a.Seed[i:min(i+4, len(a.Seed))])
	}
	return groups
}

// setUpAuthenticator has two steps. first earns a seed from start, and then a code from it goes to confirm.
func (v *visit) setUpAuthenticator(first form, start func() (ports.Provisioning, error), confirm func(code string) error) error {
	scan := form{
		Title: "Set up your authenticator", Lead: "Scan this with an authenticator app, then enter the code that the app shows.",
		Fields: []field{codeField()}, Submit: "Confirm", Cancel: first.Cancel,
	}
	if seed := v.typed("seed"); seed != "" {
		scan.Authenticator = &authenticator{Seed: seed, URI: v.typed("uri"), QR: v.typed("qr")}
		return v.ask(scan, func() error { return confirm(v.typed("code")) })
	}
	return v.ask(first, func() error {
		provisioning, err := start()
		if err != nil {
			return err
		}
		scan.Authenticator = authenticatorOf(provisioning)
		return v.showForm(scan)
	})
}

func (v *visit) showRecoveryCodes(codes []string, next string) error {
	return v.show("recovery-codes", "Save your recovery codes", struct {
		Codes      []string
		Text, Next string
	}{codes, strings.Join(codes, "\n") + "\n", next})
}

func enrolLanding() landing {
	return landing{
		purposes: []domain.Purpose{domain.PurposeStaffInvitation, domain.PurposeEnrolment},
		use:      enrol,
		dead: func(v *visit) error {
			return v.explainDeadLink("It has been used, has expired or has had too many wrong codes. Ask an admin for a new one, or sign in if you have finished setting up.",
				link{Label: "Go to staff sign-in", Path: "/admin/sign-in"})
		},
	}
}

func enrol(v *visit, l openLink) error {
	f := form{
		Title: "Join the staff", Lead: "You will need an authenticator app next. First, choose a password for", Subject: string(l.Email), Username: l.Email,
		Fields: []field{newPasswordField("password", "Password")}, Submit: "Continue",
	}
	if l.Purpose == domain.PurposeEnrolment {
		f.Title, f.Lead = "Set up a new authenticator", "Your second factor was reset. First, enter the password of"
		f.Fields = []field{passwordField("password", "Password")}
	}
	start := func() (ports.Provisioning, error) { return v.StartEnrolment(v.ctx, l.token, v.typed("password")) }
	return v.setUpAuthenticator(f, start, func(code string) error {
		tokens, codes, err := v.ConfirmEnrolment(v.ctx, l.token, code)
		if err != nil {
			return err
		}
		v.clearCookie(l.cookie)
		v.begin(tokens)
		return v.showRecoveryCodes(codes, v.realm.home)
	})
}

// proofForm asks a member of staff to show that the second factor is still at hand.
func (v *visit) proofForm(title, lead, submit string) form {
	return form{Title: title, Lead: lead, Submit: submit, Cancel: v.realm.profile, Fields: []field{{
		Name: "code", Label: "Code", Hint: "From your present authenticator, or a recovery code.",
		Type: "text", Autocomplete: "one-time-code", blamedFor: domain.ErrTOTPInvalid,
	}}}
}

func replaceAuthenticator(v *visit) error {
	f := v.proofForm("Replace your authenticator", "The present one works until you have confirmed the new one.", "Continue")
	start := func() (ports.Provisioning, error) { return v.ReplaceAuthenticator(v.ctx, v.by, v.typed("code")) }
	return v.setUpAuthenticator(f, start, func(code string) error {
		return v.done(v.ConfirmAuthenticator(v.ctx, v.by, code), f.Cancel, "authenticator-replaced")
	})
}

func replaceRecoveryCodes(v *visit) error {
	f := v.proofForm("Replace your recovery codes", "You get ten new codes, and the old ones stop working.", "Replace codes")
	return v.ask(f, func() error {
		codes, err := v.ReplaceRecoveryCodes(v.ctx, v.by, v.typed("code"))
		if err != nil {
			return err
		}
		return v.showRecoveryCodes(codes, f.Cancel)
	})
}
