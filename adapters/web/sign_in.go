package web

import (
	"errors"

	"github.com/codus-nullus/pbx-auth/domain"
)

const challengeCookie = "challenge"

func signIn(v *visit) error {
	if !v.posted() {
		if err := v.identify(); err == nil {
			return v.redirect(v.returnPath())
		} else if !signedOut(err) {
			return err
		}
	}
	password := passwordField("password", "Password")
	password.wrong = domain.ErrInvalidCredentials.Detail
	f := form{
		Title: "Sign in", Lead: "Welcome back to " + v.product + ".", Submit: "Sign in",
		Fields: []field{emailField("Email address", "username"), password},
		Links:  []link{{Label: "Forgot your password?", Path: v.realm.base + "/forgot-password"}},
	}
	if v.realm.staff {
		f.Title, f.Lead, f.Submit = "Staff sign-in", "Step 1 of 2. Your authenticator's code comes next.", "Continue"
		return v.ask(f, v.startChallenge)
	}
	f.Links = append(f.Links, link{Before: "New here?", Label: "Create an account", Path: "/signup"})
	return v.ask(f, func() error {
		tokens, err := v.SignIn(v.ctx, v.typed("email"), v.typed("password"))
		if err != nil {
			return err
		}
		v.begin(tokens)
		return v.redirect(v.returnPath())
	})
}

func (v *visit) startChallenge() error {
	challenge, err := v.AdminSignIn(v.ctx, v.typed("email"), v.typed("password"))
	if err != nil {
		return err
	}
	v.setCookie(challengeCookie, challenge, domain.ChallengeTTL)
	return v.redirect(withQuery("/admin/sign-in/code", "next", v.query("next")))
}

func answerChallenge(v *visit) error {
	challenge, next := v.cookie(challengeCookie), v.query("next")
	startAgain := func() error {
		v.clearCookie(challengeCookie)
		return v.redirect(withQuery("/admin/sign-in", "done", "start-again", "next", next))
	}
	if challenge == "" {
		return startAgain()
	}
	f := form{
		Title: "Enter your code", Lead: "Step 2 of 2. Open your authenticator app and find " + v.product + ".",
		Fields: []field{codeField()}, Submit: "Sign in",
		Links: []link{{Before: "No phone at hand?", Label: "Use a recovery code", Path: withQuery(v.r.URL.Path, "with", "recovery", "next", next)}},
	}
	if v.query("with") == "recovery" {
		f.Title, f.Lead = "Enter a recovery code", "Step 2 of 2. Use one of the codes that you saved. Each works once."
		f.Fields = []field{{
			Name: "code", Label: "Recovery code", Type: "text", Autocomplete: "off",
			blamedFor: domain.ErrTOTPInvalid, wrong: "The code is wrong or already used.",
		}}
		f.Links = []link{{Label: "Use your authenticator instead", Path: withQuery(v.r.URL.Path, "next", next)}}
	}
	return v.ask(f, func() error {
		tokens, err := v.AnswerChallenge(v.ctx, challenge, v.typed("code"))
		if errors.Is(err, domain.ErrChallengeInvalid) {
			return startAgain()
		} else if err != nil {
			return err
		}
		v.clearCookie(challengeCookie)
		v.begin(tokens)
		return v.redirect(v.returnPath())
	})
}
