package httpapi_test

import (
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/app"
)

func TestEveryFailedSignInGetsTheSameAnswer(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin, customer, disabled, suspended := w.Admin(), w.Customer(), w.Customer(), w.Customer()
		w.signUp("draft@example.com", "Acme").is(202)
		w.as(admin).post(userPath(disabled, "/disable"), nil).is(204)
		w.as(admin).post(accountPath(suspended, "/suspend"), nil).is(204)

		want := w.signIn(customer.Email, otherPassword).refused("auth.invalid_credentials").body
		for _, email := range []string{"unknown@example.com", "not an address\x00", "draft@example.com", disabled.Email, suspended.Email} {
			equal(t, email, w.signIn(email, customer.Password).body, want)
			equal(t, email+" as staff", w.adminSignIn(email, customer.Password).body, want)
		}
		equal(t, "staff at the customers' door", w.signIn(admin.Email, admin.Password).body, want)
		equal(t, "a customer at the staff's door", w.adminSignIn(customer.Email, customer.Password).body, want)
		equal(t, "staff with a wrong password", w.adminSignIn(admin.Email, otherPassword).body, want)
		w.post("/v1/auth/sign-in", object{}).refused("auth.invalid_credentials")
	})
}

func TestAPasswordIsTheSameHoweverADeviceEncodesIt(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		w.redeem(w.signupLink(ownerEmail), "\u017ealia \u017eol\u0117 auga").is(200)
		w.signIn(ownerEmail, "z\u030calia z\u030cole\u0307 auga").is(200)
		w.signIn(ownerEmail, "zalia zole auga").refused("auth.invalid_credentials")
	})
}

func TestEveryCharacterOfALongPasswordCounts(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		long := strings.Repeat("0123456789abcdef", 8)
		w.redeem(w.signupLink(ownerEmail), long).is(200)
		w.signIn(ownerEmail, long).is(200)
		w.signIn(ownerEmail, long[:72]).refused("auth.invalid_credentials")
	})
}

func raisedHashSettings(cfg *app.Config) { cfg.Argon2MemoryKiB, cfg.Argon2Iterations = 128, 2 }

func TestSignInRehashesWhenTheSettingsRise(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user, raised := w.Customer(), w.replica(raisedHashSettings)
		raised.signIn(user.Email, otherPassword).refused("auth.invalid_credentials")
		holds(t, "the database", w.dump(), "$argon2id$v=19$m=64,t=1,")

		raised.signIn(user.Email, user.Password).is(200)
		w.signIn(user.Email, user.Password).is(200)
		holds(t, "the database", w.dump(), "$argon2id$v=19$m=128,t=2,")
		w.signedIn(user)
	})
}

func TestFiveValidSignInsAtOnceAllSucceedEvenWithAStaleHash(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		for _, service := range []*world{w, w.replica(raisedHashSettings)} {
			equal(t, "outcomes", race(5, func(int) answer { return service.signIn(user.Email, user.Password) }), map[string]int{"200": 5})
		}
	})
}
