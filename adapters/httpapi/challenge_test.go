package httpapi_test

import (
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

// missCodes uses up whole challenges with wrong codes.
func (w *world) missCodes(user authtest.User, challenges int) {
	w.t.Helper()
	for range challenges {
		challenge := w.challenge(user)
		for range 5 {
			w.verify(challenge, w.wrongCode(user)).refused("auth.totp_invalid")
		}
		w.verify(challenge, w.Code(user)).refused("auth.challenge_invalid")
	}
}

func TestStaffSignInInTwoSteps(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin := w.Admin()
		challenge := w.adminSignIn(admin.Email, admin.Password).has("expires_in", "300").text("challenge_id")
		w.signedOut(withTokens(challenge, challenge))
		w.verify("made-up", w.Code(admin)).refused("auth.challenge_invalid")
		w.verify(challenge, w.wrongCode(admin)).refused("auth.totp_invalid")
		admin = w.verify(challenge, w.Code(admin)).user(admin)
		w.verify(challenge, w.codeAt(admin, 1)).refused("auth.challenge_invalid")

		for _, held := range []authtest.User{admin, w.refreshed(admin)} {
			claimsOf(t, held).has("twofa", "true", "roles", "[admin]", "acc", domain.OperatorAccountID().String())
			w.as(held).get("/v1/admin/users").is(200)
		}
	})
}

func TestAChallengeLasts300Seconds(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin := w.Admin()
		early, late := w.challenge(admin), w.challenge(admin)
		w.Clock.Advance(299 * time.Second)
		w.verify(early, w.Code(admin)).is(200)
		w.Clock.Advance(time.Second)
		w.verify(late, admin.RecoveryCodes[0]).refused("auth.challenge_invalid")
	})
}

func TestOneCodeOnManyChallengesAtOnceWorksOnce(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin := w.Admin()
		for _, code := range []string{w.Code(admin), admin.RecoveryCodes[0]} {
			challenges := []string{w.challenge(admin), w.challenge(admin), w.challenge(admin), w.challenge(admin)}
			outcomes := race(len(challenges), func(i int) answer { return w.verify(challenges[i], code) })
			equal(t, "outcomes", outcomes, map[string]int{"200": 1, "auth.totp_invalid": 3})
		}
	})
}

func TestParallelCodesOnOneChallengeGetFiveVerdicts(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin := w.Admin()
		challenge := w.challenge(admin)
		outcomes := race(20, func(int) answer { return w.verify(challenge, w.wrongCode(admin)) })
		equal(t, "outcomes", outcomes, map[string]int{"auth.totp_invalid": 5, "auth.challenge_invalid": 15})
	})
}

func TestTheCountOfWrongCodesOutlivesChallengesAndAPasswordReset(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin := w.Admin()
		w.missCodes(admin, 2)
		w.verify(w.challenge(admin), w.Code(admin)).refused("rate_limited")
		w.reset(w.resetLink(admin.Email), goodPassword).is(204)
		admin.Password = goodPassword

		w.Clock.Advance(time.Hour - time.Second)
		w.verify(w.challenge(admin), admin.RecoveryCodes[0]).refused("rate_limited")
		w.Clock.Advance(time.Second)
		w.verify(w.challenge(admin), admin.RecoveryCodes[0]).is(200)
	})
}

func TestACodeMayHoldASpaceButNeedsItsLeadingZero(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin := w.Admin()
		for !strings.HasPrefix(w.Code(admin), "0") {
			w.Clock.Advance(30 * time.Second)
		}
		challenge, code := w.challenge(admin), w.Code(admin)
		w.verify(challenge, code[1:]).refused("auth.totp_invalid")
		w.post("/v1/auth/admin/2fa/verify", object{"challenge_id": challenge, "code": 12345}).invalid("code")
		w.verify(challenge, code[:3]+" "+code[3:]).is(200)
	})
}

func TestAPhoneClockMayBeOneStepOffButNotTwo(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin := w.Admin()
		w.Clock.Advance(5 * time.Minute)
		for _, direction := range []int{-1, 1} {
			challenge := w.challenge(admin)
			w.verify(challenge, w.codeAt(admin, 2*direction)).refused("auth.totp_invalid")
			w.verify(challenge, w.codeAt(admin, direction)).is(200)
		}
	})
}

func TestACodeOpensOnlyItsOwnUsersChallenge(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		admin, support := w.Admin(), w.Support()
		challenge := w.challenge(admin)
		for _, code := range []string{w.Code(support), support.RecoveryCodes[0], ""} {
			w.verify(challenge, code).refused("auth.totp_invalid")
		}
		w.verify(challenge, strings.ToUpper(admin.RecoveryCodes[9])).is(200)
	})
}

func TestStaffNeverGetATokenWithoutACode(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		admin, open := w.Admin(), w.signupLink("taken.over@example.com")
		must(w.CreateStaff(t.Context(), "taken.over@example.com", goodPassword, domain.RoleAdmin))
		w.redeem(open, otherPassword).refused("auth.magic_link_invalid")

		challenge, token := w.challenge(admin), w.resetLink(admin.Email)
		w.redeem(token, goodPassword).refused("auth.magic_link_invalid")
		w.startEnrolment(token, goodPassword).refused("auth.magic_link_invalid")
		equal(t, "the reset's answer", w.reset(token, goodPassword).is(204).body, "")
		w.signIn(admin.Email, goodPassword).refused("auth.invalid_credentials")
		w.verify(challenge, w.Code(admin)).refused("auth.challenge_invalid")

		admin.Password = goodPassword
		w.verify(w.challenge(admin), w.Code(admin)).is(200)
	})
}
