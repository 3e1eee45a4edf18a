package httpapi_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
)

const (
	home     = "203.0.113.5"
	stranger = "198.51.100.7"
)

func (c client) failSignIns(email string, times int) {
	c.t.Helper()
	for range times {
		c.signIn(email, otherPassword).refused("auth.invalid_credentials")
	}
}

func TestAStrangersGuessesAreThrottledThereAndNotAtMyAddress(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		for _, email := range []string{user.Email, "unknown@example.com"} {
			w.from(stranger).failSignIns(email, 10)
			for range 10 {
				equal(t, "Retry-After", w.from(stranger).signIn(email, otherPassword).refused("rate_limited").header.Get("Retry-After"), "900")
			}
		}
		w.from(home).signIn(user.Email, user.Password).is(200)

		w.Clock.Advance(15*time.Minute - time.Second)
		w.from(stranger).signIn(" "+user.Email, user.Password).refused("rate_limited")
		w.Clock.Advance(time.Second)
		w.from(stranger).signIn(user.Email, user.Password).is(200)
	})
}

func TestGuessesFromManySourcesSlowOnlySourcesNewToTheUser(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		w.from(home).signIn(user.Email, user.Password).is(200)
		for i := range 30 {
			w.from(fmt.Sprintf("198.51.100.%d", i)).failSignIns(user.Email, 1)
		}
		hotel := w.from("192.0.2.1")
		hotel.signIn(user.Email, user.Password).refused("rate_limited")
		w.from(home).signIn(user.Email, user.Password).is(200)

		hotel.reset(w.resetLink(user.Email), goodPassword).is(204)
		hotel.signIn(user.Email, goodPassword).is(200)
	})
}

func TestOneSourceIsThrottledAcrossAddressesAndIPv6ByItsSlash64(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		for i := range 100 {
			w.from(fmt.Sprintf("2001:db8:0:1::%x", i)).failSignIns(freshEmail(), 1)
		}
		w.from("2001:db8:0:1:ffff::1").signIn(user.Email, user.Password).refused("rate_limited")
		w.from("2001:db8:0:2::1").signIn(user.Email, user.Password).is(200)
	})
}

func TestParallelGuessesGetNoMoreVerdictsThanTheLimit(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		for _, email := range []string{w.Customer().Email, "unknown@example.com"} {
			outcomes := race(40, func(int) answer { return w.signIn(email, otherPassword) })
			equal(t, "outcomes", outcomes, map[string]int{"auth.invalid_credentials": 10, "rate_limited": 30})
		}
	})
}

func TestReplicasShareTheThrottle(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		other := w.replica(func(*app.Config) {})
		w.failSignIns(ownerEmail, 5)
		other.failSignIns(ownerEmail, 5)
		w.signIn(ownerEmail, otherPassword).refused("rate_limited")
	})
}

func TestASignInClearsTheFailuresOfItsOwnSource(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		for range 2 {
			w.failSignIns(user.Email, 9)
			w.signIn(user.Email, user.Password).is(200)
		}
	})
}

func TestAStolenSessionCannotGuessThePasswordFreely(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		for range 5 {
			w.as(user).changePassword(otherPassword, goodPassword).refused("auth.invalid_credentials")
			w.as(user).changeEmail(ownerEmail, otherPassword).refused("auth.invalid_credentials")
		}
		w.as(user).changePassword(user.Password, goodPassword).refused("rate_limited")
		w.as(user).changeEmail(ownerEmail, user.Password).refused("rate_limited")
	})
}

func TestForwardedForFromAnUntrustedPeerIsIgnored(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		w.from(home).signIn(user.Email, user.Password).is(200)
		lacks(t, "the sessions", w.as(user).get("/v1/me/sessions").is(200).body, home)
		for i := range 10 {
			w.from(fmt.Sprintf("198.51.100.%d", i)).failSignIns(user.Email, 1)
		}
		w.from(home).signIn(user.Email, user.Password).refused("rate_limited")
	}, func(cfg *app.Config) { cfg.TrustedProxies = []string{"10.0.0.0/8"} })
}

func TestWithRateLimitsOffOnlyTheCapsOnCodesStay(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin := w.Admin()
		w.failSignIns(admin.Email, 12)
		w.missCodes(admin, 2)
		w.verify(w.challenge(admin), w.Code(admin)).refused("rate_limited")
	}, func(cfg *app.Config) { cfg.NoRateLimits = true })
}
