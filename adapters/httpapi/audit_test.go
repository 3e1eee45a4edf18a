package httpapi_test

import (
	"slices"
	"testing"
	"time"
)

func TestTheAuditLogSaysWhoDidWhatToWhomWhenAndFromWhere(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin, owner := w.Admin(), w.Customer()
		colleague := w.Colleague(owner)
		w.as(admin).from(home).post(userPath(colleague, "/disable"), nil).is(204)

		entry := []string{
			"data.0.kind", "user.disabled", "data.0.actor", "staff", "data.0.at", w.Clock.Now().UTC().Format(time.RFC3339),
			"data.0.user_id", colleague.Principal.UserID.String(), "data.0.user_email", colleague.Email,
			"data.0.account_id", owner.Principal.AccountID.String(),
		}
		w.as(admin).get("/v1/admin/audit").has(entry...).
			has("data.0.actor_id", admin.Principal.UserID.String(), "data.0.actor_email", admin.Email, "data.0.source", home)
		lacks(t, "the customer's view", w.as(owner).get("/v1/account/audit").has(entry...).body, admin.Principal.UserID.String(), admin.Email, home)
	})
}

func TestEachActLeavesOneEntryAndARefusedActNone(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin, owner := w.Admin(), w.Customer()
		w.failSignIns(owner.Email, 1)
		w.as(w.secondDevice(owner)).post("/v1/auth/sign-out", nil).is(204)
		w.as(owner).del("/v1/me/sessions").is(204)
		w.as(owner).changePassword(owner.Password, goodPassword).is(204)
		w.as(owner).del("/v1/account/invitations/" + w.as(owner).invite(invited).text("id")).is(204)
		w.as(owner).del(colleaguePath(owner, "")).refused("conflict")
		w.reset(w.resetLink(owner.Email), otherPassword).is(204)

		w.as(admin).post("/v1/me/2fa/recovery-codes", object{"code": w.wrongCode(admin)}).refused("auth.totp_invalid")
		w.as(admin).post("/v1/me/2fa/recovery-codes", object{"code": w.Code(admin)}).is(200)
		w.as(admin).post(userPath(admin, "/disable"), nil).refused("conflict")
		w.verify(w.challenge(admin), w.wrongCode(admin)).refused("auth.totp_invalid")

		history := func(account string) []string {
			kinds := w.as(admin).get("/v1/admin/audit?account_id="+account).each("data", "kind")
			slices.Reverse(kinds)
			return kinds
		}
		equal(t, "the customer's history", history(owner.Principal.AccountID.String()), []string{
			"account.signed_up", "link.sent", "account.activated", "sign_in.succeeded", "sign_in.failed", "sign_in.succeeded",
			"session.signed_out", "session.ended", "password.changed", "invitation.sent", "invitation.withdrawn", "link.sent", "password.reset",
		})
		equal(t, "the staff's history", history(admin.Principal.AccountID.String()), []string{
			"staff.created", "user.joined", "sign_in.succeeded", "factor.refused", "factor.recovery_codes_replaced", "sign_in.failed",
		})
	})
}

func TestTheAuditLogFiltersByUserAccountKindAndTime(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin, first, second := w.Admin(), w.Customer(), w.Customer()
		w.failSignIns(first.Email, 1)
		w.Clock.Advance(time.Minute)
		w.failSignIns(second.Email, 1)
		w.as(admin).post(userPath(first, "/disable"), nil).is(204)

		search, now := func(query string) answer { return w.as(admin).get("/v1/admin/audit?" + query) }, w.Clock.Now().UTC().Format(time.RFC3339)
		const failed = "kind=sign_in.failed&"
		search(failed).lists("user_email", second.Email, first.Email)
		search(failed+"from="+now).lists("user_email", second.Email)
		search(failed+"until="+now).lists("user_email", first.Email)
		search(failed+"from=0000-01-01T00:00:00Z&until=9999-12-31T23:59:59-23:00").lists("user_email", second.Email, first.Email)
		search(failed+"user_id="+first.Principal.UserID.String()).lists("user_email", first.Email)
		search(failed+"account_id="+second.Principal.AccountID.String()).lists("user_email", second.Email)
		search("from="+now+"&user_id="+admin.Principal.UserID.String()).lists("kind", "user.disabled")

		search("user_id=x&account_id=y&from=today&until=2026-01-01").invalid("user_id", "account_id", "from", "until")
		search("kind=sign_in").invalid("kind")
	})
}
