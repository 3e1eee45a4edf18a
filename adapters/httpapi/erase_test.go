package httpapi_test

import (
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app/authtest"
)

func TestErasureLeavesTheAddressesAndSourcesNowhereInTheDatabase(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		const first, pending, device, key = "first.address@example.com", "pending.address@example.com", "Personal-Laptop/1.0", "a-personal-key"
		admin, visitor := w.as(w.Admin()), w.from(home).with("User-Agent", device)
		visitor.post("/v1/signup", object{"email": first, "company_name": "Acme", "country": "LT", "plan_tier": "starter"}).is(202)
		user := visitor.redeem(w.LinkToken(first), goodPassword).user(nobody())
		path := "/v1/admin/users/" + claimsOf(t, user).text("sub")
		visitor.as(user).changeEmail(ownerEmail, goodPassword).is(202)
		visitor.confirmEmail(w.LinkToken(ownerEmail)).is(204)
		visitor.as(user).changeEmail(pending, goodPassword).is(202)
		visitor.as(user).invite(invited).is(202)
		visitor.as(user).topup(key, 100).is(201)
		visitor.forgot(ownerEmail).is(202)
		w.from(stranger).failSignIns(ownerEmail, 1)
		w.as(w.Customer()).invite(ownerEmail).is(202)

		personal := []string{ownerEmail, pending, home, stranger, device, key}
		holds(t, "the database before", w.dump(), personal...)
		admin.post(path+"/erase", nil).is(204)
		personal = append(personal, first)
		lacks(t, "the database", w.dump(), personal...)
		lacks(t, "the audit log", admin.get("/v1/admin/audit?limit=200").is(200).body, personal...)

		w.signedOut(user)
		admin.get(path).has("status", "erased")
		admin.post(path+"/enable", nil).refused("conflict")
		w.redeem(w.signupLink(ownerEmail), goodPassword).is(200)
	})
}

func TestErasingStaffOrARemovedColleagueForgetsTheirSources(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin, support, owner := w.Admin(), w.Support(), w.Customer()
		removed := w.Colleague(owner)
		w.from(stranger).signIn(removed.Email, removed.Password).is(200)
		w.as(owner).del(colleaguePath(removed, "")).is(204)
		w.as(support).from(home).post(userPath(owner, "/resend-link"), nil).is(204)
		holds(t, "the database before", w.dump(), home, stranger)
		for _, user := range []authtest.User{support, removed} {
			w.as(admin).post(userPath(user, "/erase"), nil).is(204)
		}
		lacks(t, "the database", w.dump(), home, stranger, support.Email, removed.Email)
	})
}

func TestAnErasedOwnersAccountPassesToTheLongestStandingActiveColleague(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin, owner := w.as(w.Admin()), w.Customer()
		var colleagues []authtest.User
		for range 3 {
			w.Clock.Advance(time.Second)
			colleagues = append(colleagues, w.Colleague(owner))
		}
		admin.post(userPath(colleagues[0], "/disable"), nil).is(204)
		admin.post(userPath(owner, "/erase"), nil).is(204)
		w.as(colleagues[1]).get("/v1/account/users").lists("owner", "false", "true", "false")
	})
}
