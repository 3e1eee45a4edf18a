package httpapi_test

import (
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

func TestSignOutEndsOneDeviceAtOnceOnEveryReplica(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		a, replica := w.Customer(), w.replica(func(*app.Config) {})
		b := w.secondDevice(a)
		replica.signedIn(a)
		w.as(a).post("/v1/auth/sign-out", nil).is(204)
		w.signedOut(a)
		replica.signedOut(a)
		w.signedIn(w.refreshed(b))
	})
}

func TestSessionsShowDeviceSourceAndLastUse(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user, began := w.Customer(), w.Clock.Now().UTC()
		phone := w.from(home).with("User-Agent", "Phone/1.0 \xff").signIn(user.Email, user.Password).user(user)
		w.as(user).get("/v1/me/sessions").lists("current", "false", "true").has("data.0.device", "Phone/1.0 ", "data.0.source", home)

		w.Clock.Advance(time.Minute)
		w.from(stranger).refresh(phone.RefreshToken).is(200)
		w.as(phone).get("/v1/me/sessions").lists("current", "true", "false").has("data.0.source", stranger,
			"data.0.created_at", began.Format(time.RFC3339), "data.0.last_used_at", began.Add(time.Minute).Format(time.RFC3339))
	})
}

func TestAUserEndsOneSessionOrAllOthersButNobodyElses(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		first := w.Customer()
		second, third, colleague := w.secondDevice(first), w.secondDevice(first), w.Colleague(first)
		for _, id := range []string{colleague.Principal.SessionID.String(), "00000000-0000-0000-0000-000000000000", "nonsense"} {
			w.as(third).del("/v1/me/sessions/" + id).refused("not_found")
		}
		w.as(third).del("/v1/me/sessions/" + first.Principal.SessionID.String()).is(204)
		w.signedOut(first)
		w.signedIn(second)

		w.as(third).del("/v1/me/sessions").is(204)
		w.signedOut(second)
		w.signedIn(third)
		w.signedIn(colleague)
	})
}

func TestTheFeedTellsServicesOfEndedSessionsAndChangedRoles(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user, admin, support, feed := w.Customer(), w.Admin(), w.Support(), w.bearer(authtest.ServiceToken)
		cursor := feed.get("/v1/revocations").lists("kind").has("key_ids.0", w.publicKey().KeyID).text("next_cursor")
		w.as(user).post("/v1/auth/sign-out", nil).is(204)
		w.as(admin).post(userPath(support, "/role"), object{"role": "admin"}).is(204)

		cursor = feed.get("/v1/revocations?limit=1&cursor="+cursor).lists("subject", user.Principal.SessionID.String()).
			has("data.0.kind", "session", "has_more", "true").text("next_cursor")
		feed.get("/v1/revocations?cursor="+cursor).lists("subject", support.Principal.UserID.String()).
			has("data.0.kind", "role", "data.0.role", "admin", "has_more", "false")
		feed.get("/v1/revocations?cursor=x").invalid("cursor")

		off := w.replica(func(cfg *app.Config) { cfg.ServiceTokens = nil })
		holds(t, "the detail", off.bearer(authtest.ServiceToken).get("/v1/revocations").refused("not_found").text("detail"), "off")
	})
}
