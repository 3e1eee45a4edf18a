package web

import (
	"slices"
	"strings"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (v *visit) companyFields(c domain.Company) []field {
	tiers := make([]option, len(v.tiers))
	for i, tier := range v.tiers {
		tiers[i] = option{tier, capital(tier)}
	}
	return []field{
		{Name: "company_name", Label: "Company name", Type: "text", Autocomplete: "organization", Value: c.Name},
		{
			Name: "country", Label: "Country", Type: "select", Autocomplete: "country", Value: c.Country,
			Options: slices.Concat([]option{{"", "Choose a country"}}, v.countries()), wrong: "Choose a country.",
		},
		{Name: "plan_tier", Label: "Plan", Type: "select", Value: c.PlanTier, Options: tiers, wrong: "Choose a plan."},
	}
}

func (v *visit) typedCompany() domain.Company {
	return domain.Company{Name: v.typed("company_name"), Country: v.typed("country"), PlanTier: v.typed("plan_tier")}
}

func signUp(v *visit) error {
	f := form{
		Title: "Create your account", Lead: "We will mail you a link to confirm your address and choose a password.",
		Fields: append([]field{emailField("Email address", "email")}, v.companyFields(domain.Company{})...),
		Submit: "Create account", Links: []link{{Before: "Already have an account?", Label: "Sign in", Path: "/sign-in"}},
	}
	return v.ask(f, func() error {
		if _, err := v.SignUp(v.ctx, v.typed("email"), v.typedCompany()); err != nil {
			return err
		}
		return v.checkYourMail("We have sent the next step to", "The link works once, for 24 hours.", link{Label: "Use another address", Path: "/signup"})
	})
}

func (v *visit) checkYourMail(text, life string, next link) error {
	return v.tell(message{
		Icon: "mail", Title: "Check your mail", Text: text, Subject: strings.TrimSpace(v.typed("email")),
		More: life + " If nothing comes within a minute, look in your spam folder.", Next: next,
	})
}

func redeemLanding() landing {
	return landing{
		purposes: []domain.Purpose{domain.PurposeSignup, domain.PurposeInvitation},
		use:      redeem,
		dead: func(v *visit) error {
			return v.offerNewLink("It has been used or has expired. If you signed up yourself, we can send a new one. If you were invited, ask for a new invitation.",
				link{Before: "Already chose a password?", Label: "Sign in", Path: "/sign-in"},
				link{Before: "Signed up long ago?", Label: "Sign up again", Path: "/signup"})
		},
	}
}

func redeem(v *visit, l openLink) error {
	f := form{
		Title: "Join " + l.Company.Name, Lead: "You have been invited to this company's account. Choose a password for",
		Subject: string(l.Email), Username: l.Email, Fields: []field{newPasswordField("password", "Password")}, Submit: "Accept invitation",
	}
	if l.Purpose == domain.PurposeSignup {
		f.Title, f.Lead, f.Submit = "Finish your account", "Check the company's details, and choose a password for", "Open my account"
		f.Fields = append(f.Fields, v.companyFields(l.Company)...)
	}
	return v.ask(f, func() error {
		tokens, err := v.Redeem(v.ctx, l.token, v.typed("password"), v.typedCompany())
		if err == nil {
			v.clearCookie(l.cookie)
			v.begin(tokens)
		}
		return v.done(err, v.realm.home, "welcome")
	})
}
