package httpapi_test

import (
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/domain"
)

const day = 24 * time.Hour

func TestARefreshTokenLasts30DaysFromItsIssue(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		for range 2 {
			w.Clock.Advance(30*day - time.Second)
			user = w.refreshed(user)
			w.signedIn(user)
		}
		w.Clock.Advance(30 * day)
		w.refresh(user.RefreshToken).refused("auth.token_invalid")
	})
}

func TestASessionEndsAtItsCapHoweverOftenItRefreshes(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		for limit, service := range map[time.Duration]*world{
			365 * day: w, 40 * day: w.replica(func(cfg *app.Config) { cfg.SessionMaxAge = 40 * day }),
		} {
			user := w.Customer()
			for left := limit - time.Second; left > 0; left -= 29 * day {
				w.Clock.Advance(min(left, 29*day))
				user = service.refreshed(user)
			}
			service.as(user).get("/v1/me/sessions").lists("expires_at", w.Clock.Now().Add(time.Second).UTC().Format(time.RFC3339))
			w.Clock.Advance(time.Second)
			service.signedOut(user)
		}
	})
}

func TestALostRefreshAnswerCanBeFetchedAgainWithItsKeyForFiveMinutes(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		next := w.keyed("abc").refresh(user.RefreshToken).user(user)
		w.keyed("another").refresh(user.RefreshToken).refused("auth.refresh_token_rotated")
		w.Clock.Advance(5*time.Minute - time.Second)
		again := w.keyed(`"abc"`).refresh(user.RefreshToken).user(user)
		equal(t, "the successor", again.RefreshToken, next.RefreshToken)
		w.signedIn(again)

		w.Clock.Advance(time.Second)
		w.keyed("abc").refresh(user.RefreshToken).refused("auth.token_invalid")
		w.signedOut(next)
	})
}

func TestAnUnusableKeyDoesNotSpendTheRefreshToken(t *testing.T) {
	t.Parallel()
	w := start(t)
	user := w.Customer()
	w.keyed("two words").refresh(user.RefreshToken).refused("idempotency.key_required")
	w.signedIn(w.refreshed(user))
}

func TestWithinTheGraceASpentTokenGetsTheSameSuccessor(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		next := w.refreshed(user)
		w.Clock.Advance(29 * time.Second)
		equal(t, "the successor", w.refreshed(user).RefreshToken, next.RefreshToken)
		w.Clock.Advance(time.Second)
		w.refresh(user.RefreshToken).refused("auth.token_invalid")
		w.signedOut(next)
	}, func(cfg *app.Config) { cfg.RefreshGrace = 30 * time.Second })
}

func TestRacingTabsLeaveOneWinnerAndALiveSession(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user, keyed := w.Customer(), w.Customer()
		equal(t, "outcomes", race(10, func(int) answer { return w.refresh(user.RefreshToken) }),
			map[string]int{"200": 1, "auth.refresh_token_rotated": 9})
		w.signedIn(user)
		equal(t, "outcomes with one key", race(10, func(int) answer { return w.keyed("k").refresh(keyed.RefreshToken) }), map[string]int{"200": 10})
	})
}

func TestASpentTokenIsTheftAfterTenSeconds(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		other, next := w.secondDevice(user), w.refreshed(user)
		w.Clock.Advance(9 * time.Second)
		w.refresh(user.RefreshToken).refused("auth.refresh_token_rotated")
		w.signedIn(next)

		w.Clock.Advance(time.Second)
		equal(t, "outcomes", race(5, func(int) answer { return w.from(stranger).refresh(user.RefreshToken) }), map[string]int{"auth.token_invalid": 5})
		w.signedOut(next)
		w.as(other).get("/v1/account/audit?kind=session.token_reused").lists("source", stranger)
		w.noticed(domain.MailTokenReused, user.Email)
	})
}

func TestAnOlderSpentTokenIsTheftAtOnceWhateverItsKey(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		first := w.Customer()
		second := w.keyed("k").refresh(first.RefreshToken).user(first)
		third := w.keyed("k").refresh(second.RefreshToken).user(first)
		w.keyed("k").refresh(first.RefreshToken).refused("auth.token_invalid")
		w.signedOut(third)
	})
}

func TestATokenThatWasNeverIssuedLeavesTheSessionAlone(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		spent, current := user.RefreshToken, w.refreshed(user)
		w.Clock.Advance(time.Minute)
		forged := []string{"", "rt1_", spent[:len(spent)-1], spent + "A", current.AccessToken}
		for i := 0; i < len(spent); i += 7 {
			altered := []byte(spent)
			altered[i] ^= 1
			forged = append(forged, string(altered))
		}
		for _, token := range forged {
			w.refresh(token).refused("auth.token_invalid")
		}
		w.signedIn(w.refreshed(current))
	})
}
