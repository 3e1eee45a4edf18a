package httpapi_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

func TestACustomerGoesFromSignupToSignOut(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		token := w.signupLink(ownerEmail)
		equal(t, "the link", w.Mails()[0].Link, w.URL+"/redeem#token="+token)
		w.signIn(ownerEmail, goodPassword).refused("auth.invalid_credentials")
		w.signedIn(w.redeem(token, goodPassword).has("expires_in", "900").user(nobody()))
		w.redeem(token, goodPassword).refused("auth.magic_link_invalid")

		user := w.refreshed(w.signIn(ownerEmail, goodPassword).user(nobody()))
		w.as(user).get("/v1/me").has("email", ownerEmail, "roles", "[customer]", "account.company_name", "Acme Ltd",
			"account.country", "LT", "account.plan_tier", "starter", "account.status", "active")
		w.as(user).topup(unknownID, 5000).is(201)
		w.as(user).post("/v1/auth/sign-out", nil).is(204)
		w.signedOut(user)
	})
}

func TestOnlyAPostWithAGoodPasswordSpendsALink(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		token := w.signupLink("a.long.local.part@example.com")
		w.inspect(token).has("purpose", "signup", "email", "a.long.local.part@example.com", "company_name", "Acme Ltd")
		w.get("/v1/auth/magic-link/redeem?token=" + token).refused("request.method_not_allowed")
		w.post("/v1/auth/magic-link/redeem", object{"token": token}).invalid("password")
		for _, weak := range []string{"abc", "elevenchars", strings.Repeat("ž", 257), "password1234", "A.Long.Local.Part@example.com"} {
			w.redeem(token, weak).invalid("password")
		}
		w.redeem(" "+token+"\r\n", goodPassword).is(200)
	})
}

func TestTwentyRedeemsAtOnceMakeOneSession(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		token := w.signupLink(ownerEmail)
		outcomes := race(20, func(int) answer { return w.redeem(token, goodPassword) })
		equal(t, "outcomes", outcomes, map[string]int{"200": 1, "auth.magic_link_invalid": 19})
		w.as(w.signIn(ownerEmail, goodPassword).user(nobody())).get("/v1/me/sessions").lists("current", "true", "false")
	})
}

func TestAStrangersSignupDoesNotShapeMyAccount(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		links := map[string]string{}
		for _, company := range []string{"Evil before", "Acme", "Evil after"} {
			w.signUp(ownerEmail, company).is(202)
			links[company] = w.LinkToken(ownerEmail)
		}
		w.as(w.redeem(links["Acme"], goodPassword).user(nobody())).get("/v1/me").has("account.company_name", "Acme")
		w.redeem(links["Evil before"], otherPassword).refused("auth.magic_link_invalid")
		w.inspect(links["Evil after"]).refused("auth.magic_link_invalid")
	})
}

func TestRedeemCorrectsWhatTheSignupSaid(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		token := w.signupLink(ownerEmail)
		redeem := func(country, tier string) answer {
			return w.post("/v1/auth/magic-link/redeem", object{"token": token, "password": goodPassword, "country": country, "plan_tier": tier})
		}
		redeem("XX", "pro").invalid("country")
		redeem("lv", "gold").refused("subscription.tier_invalid")
		w.as(redeem("lv", "pro").user(nobody())).get("/v1/me").
			has("account.company_name", "Acme Ltd", "account.country", "LV", "account.plan_tier", "pro")
	}, func(cfg *app.Config) { cfg.PlanTiers = []string{"starter", "pro"} })
}

func TestSignupForARegisteredAddressOnlyTellsItsOwner(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		for _, user := range []authtest.User{w.Customer(), w.Admin()} {
			before := w.as(user).get("/v1/me").body
			first, second := w.signUp(user.Email, "Evil").is(202), w.signUp("new."+user.Email, "Evil").is(202)
			equal(t, "the answer's length", len(first.body), len(second.body))
			lacks(t, "the profile", before, first.text("signup_id"))
			w.noticed(domain.MailAlreadyRegistered, user.Email)
			equal(t, "the profile", w.as(user).get("/v1/me").body, before)
		}
	})
}

func TestSignupsPastTheMailCapAreMergedIntoOneLaterMail(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		equal(t, "outcomes", race(49, func(int) answer { return w.signUp(ownerEmail, "Evil") }), map[string]int{"202": 49})
		w.signUp(ownerEmail, "Acme").is(202)
		w.Clock.Advance(15*time.Minute - time.Second)
		equal(t, "mails within the window", len(w.Mails()), 3)
		w.Clock.Advance(time.Second)
		equal(t, "mails after it", len(w.Mails()), 4)
		w.as(w.redeem(w.LinkToken(ownerEmail), goodPassword).user(nobody())).get("/v1/me").has("account.company_name", "Acme")
	})
}

func TestACompanyNameStaysTextAndOutOfMail(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		const name = `<a href="https://evil.example">Pay'); DROP TABLE users;--</a>`
		w.signUp(ownerEmail, "Acme\r\nBcc: evil@example.com").invalid("company_name")
		w.signUp(ownerEmail, name).is(202)
		owner := w.as(w.redeem(w.LinkToken(ownerEmail), goodPassword).user(nobody()))
		lacks(t, "the JSON", owner.get("/v1/me").has("account.company_name", name).body, "<a")
		owner.invite("colleague@example.com").is(202)
		for _, mail := range w.Mails() {
			lacks(t, "a mail", mail.Subject+mail.Text+mail.HTML, "evil.example")
		}
	})
}

func TestOneAddressHasManySpellingsButATagMakesAnother(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		for _, spellings := range [][2]string{
			{" Owner@Example.COM ", ownerEmail},
			{"a+x@example.com", "A+X@example.com"},
			{"z\u030cana@žalia.example", "\u017eana@xn--alia-kbb.example"},
		} {
			w.redeem(w.signupLink(spellings[0]), goodPassword).is(200)
			w.signIn(spellings[1], goodPassword).is(200)
		}
		w.signIn("a@example.com", goodPassword).refused("auth.invalid_credentials")
	})
}

func TestSignupNamesEveryBadFieldAtOnce(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		signUp := func(field string, value any) answer {
			body := object{"email": ownerEmail, "company_name": "Acme", "country": "LT", "plan_tier": "starter"}
			body[field] = value
			return w.post("/v1/signup", body)
		}
		for field, values := range map[string][]any{
			"email":        {"Bob <a@example.com>", "a\x00@example.com", "", nil, 7, strings.Repeat("a", 65) + "@example.com"},
			"company_name": {"Ac\x00me", " ", strings.Repeat("a", 201), []string{"Acme"}},
			"country":      {"XX", "L\x00", "LTU", true},
			"plan_tier":    {"", object{}},
		} {
			for _, value := range values {
				signUp(field, value).invalid(field)
			}
		}
		holds(t, "the detail", signUp("plan_tier", "gold").refused("subscription.tier_invalid").text("detail"), "starter")
		w.post("/v1/signup", object{"email": 7, "country": "XX", "plan_tier": "gold"}).invalid("email", "company_name", "country", "plan_tier")
		equal(t, "mails", len(w.Mails()), 0)

		signUp("country", "lt").is(202)
		w.inspect(w.LinkToken(ownerEmail)).has("country", "LT")
	})
}

func TestOneSourceCanAskForAHundredMailsAnHour(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		caller := w.from(stranger)
		for i := range 100 {
			caller.forgot(fmt.Sprintf("user%d@example.com", i)).is(202)
		}
		body := object{"email": ownerEmail, "company_name": "Acme", "country": "LT", "plan_tier": "starter"}
		equal(t, "Retry-After", caller.post("/v1/signup", body).refused("rate_limited").header.Get("Retry-After"), "3600")
		caller.forgot(ownerEmail).refused("rate_limited")
		w.post("/v1/signup", body).is(202)
		w.Clock.Advance(time.Hour)
		caller.post("/v1/signup", body).is(202)
	})
}

func TestMailedLinksNeverComeFromRequestHeaders(t *testing.T) {
	t.Parallel()
	w := start(t, func(cfg *app.Config) {
		cfg.PortalURL, cfg.AdminURL = "https://portal.example.com", "https://admin.example.com"
	})
	for email, site := range map[string]string{w.Customer().Email: "https://portal.example.com", w.Admin().Email: "https://admin.example.com"} {
		w.with("X-Forwarded-Host", "evil.example").forgot(email).is(202)
		equal(t, "the link", w.mailsOf(domain.MailPasswordReset, email)[0].Link, site+"/reset-password#token="+w.LinkToken(email))
	}
}
