package domain_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	step      = 30 * time.Second
	wrongCode = "999999"
)

// phone shows 012345 when the tests start, and counts up with each step.
func phone(step int64) string { return fmt.Sprintf("%06d", 12345+step-domain.StepAt(at(0))) }

func newPhone(step int64) string { return phone(step + 500_000) }

// shown returns what an authenticator shows d into the test.
func shown(codes domain.CodeSource, d time.Duration) string { return codes(domain.StepAt(at(d))) }

func recoveryCodes(factor *domain.SecondFactor, offset byte) []string {
	var random [150]byte
	for i := range random {
		random[i] = byte(i) + offset
	}
	return factor.IssueRecoveryCodes(random)
}

// The times and steps are those of RFC 6238, appendix B.
func TestAStepIsThirtySecondsOfUnixTime(t *testing.T) {
	for seconds, want := range map[int64]int64{59: 1, 1111111109: 0x23523EC, 1111111111: 0x23523ED, 20000000000: 0x27BC86AA} {
		if got := domain.StepAt(time.Unix(seconds, 0)); got != want {
			t.Errorf("step at %d is %d, want %d", seconds, got, want)
		}
	}
}

func TestACodeMayBeTypedWithSpacesButKeepsEveryDigit(t *testing.T) {
	for typed, want := range map[string]error{
		"012345": nil, "012 345": nil, " 012-345\n": nil, "012\u00a0345": nil,
		"12345": domain.ErrTOTPInvalid, "0012345": domain.ErrTOTPInvalid, "01234": domain.ErrTOTPInvalid, "": domain.ErrTOTPInvalid,
	} {
		wantErr(t, typed, new(domain.SecondFactor).Verify(typed, phone, at(0)), want)
	}
}

func TestAClockMayBeOneStepOffButNotTwo(t *testing.T) {
	for now, want := range map[time.Duration]error{
		-step - tick: domain.ErrTOTPInvalid, -step: nil, 2*step - tick: nil, 2 * step: domain.ErrTOTPInvalid,
	} {
		wantErr(t, now.String(), new(domain.SecondFactor).Verify(shown(phone, 0), phone, at(now)), want)
	}
}

func TestACodeWorksOnceAndSpendsThoseBeforeIt(t *testing.T) {
	var factor domain.SecondFactor
	wantErr(t, "first use", factor.Verify(shown(phone, 0), phone, at(0)), nil)
	wantErr(t, "second use", factor.Verify(shown(phone, 0), phone, at(0)), domain.ErrTOTPInvalid)
	wantErr(t, "the code before", factor.Verify(shown(phone, -step), phone, at(0)), domain.ErrTOTPInvalid)
	wantErr(t, "the code after", factor.Verify(shown(phone, step), phone, at(0)), nil)
}

func TestDigitsThatTwoStepsShareWorkOnce(t *testing.T) {
	var factor domain.SecondFactor
	stuck := func(int64) string { return "111111" }
	wantErr(t, "first use", factor.Verify("111111", stuck, at(0)), nil)
	wantErr(t, "second use", factor.Verify("111111", stuck, at(0)), domain.ErrTOTPInvalid)
}

func TestASourceWithNoCodesMatchesNothing(t *testing.T) {
	err := new(domain.SecondFactor).Verify(" ", func(int64) string { return "" }, at(0))
	wantErr(t, "an empty code", err, domain.ErrTOTPInvalid)
}

func TestEachOfTenRecoveryCodesWorksOnce(t *testing.T) {
	var factor domain.SecondFactor
	codes := recoveryCodes(&factor, 0)
	if len(codes) != 10 {
		t.Fatalf("got %d codes", len(codes))
	}
	shape := regexp.MustCompile(`^[a-z2-7]{6}(-[a-z2-7]{6}){3}$`)
	for _, code := range codes {
		if !shape.MatchString(code) {
			t.Errorf("%q is not four groups of six", code)
		}
		wantErr(t, "in capitals, with spaces", factor.Verify(strings.ToUpper(strings.ReplaceAll(code, "-", " ")), phone, at(0)), nil)
		wantErr(t, "again", factor.Verify(code, phone, at(0)), domain.ErrTOTPInvalid)
	}
}

func TestNewRecoveryCodesReplaceTheOld(t *testing.T) {
	var factor domain.SecondFactor
	old, fresh := recoveryCodes(&factor, 0), recoveryCodes(&factor, 1)
	wantErr(t, "an old code", factor.Verify(old[0], phone, at(0)), domain.ErrTOTPInvalid)
	wantErr(t, "a new code", factor.Verify(fresh[0], phone, at(0)), nil)
}

func TestSpendingARecoveryCodeLeavesCopiesOfTheFactorAlone(t *testing.T) {
	var factor domain.SecondFactor
	codes := recoveryCodes(&factor, 0)
	loaded, want := factor, slices.Clone(factor.Recovery)
	wantErr(t, "spend", factor.Verify(codes[0], phone, at(0)), nil)
	if !slices.Equal(loaded.Recovery, want) {
		t.Error("the copy changed")
	}
}

func TestTenWrongCodesStopEvenRightOnesForTheRestOfTheHour(t *testing.T) {
	var factor domain.SecondFactor
	codes := recoveryCodes(&factor, 0)
	for range 9 {
		wantErr(t, "a wrong code", factor.Verify(wrongCode, phone, at(0)), domain.ErrTOTPInvalid)
	}
	wantErr(t, "a right code after nine", factor.Verify(shown(phone, 0), phone, at(0)), nil)
	wantErr(t, "the tenth", factor.Verify(wrongCode, phone, at(time.Minute)), domain.ErrTOTPInvalid)

	err := factor.Verify(codes[0], phone, at(20*time.Minute))
	wantErr(t, "a recovery code", err, domain.ErrRateLimited)
	if wait := refusal(t, err).RetryAfter; wait != 40*time.Minute {
		t.Errorf("told to wait %s", wait)
	}
	wantErr(t, "just within the hour", factor.Verify(shown(phone, time.Hour), phone, at(time.Hour-tick)), domain.ErrRateLimited)
	wantErr(t, "on the hour", factor.Verify(shown(phone, time.Hour), phone, at(time.Hour)), nil)
	wantErr(t, "the recovery code that was refused", factor.Verify(codes[0], phone, at(time.Hour)), nil)
}

func TestAnAbandonedReplacementLeavesTheOldAuthenticatorWorking(t *testing.T) {
	factor := domain.SecondFactor{Seed: []byte("old")}
	wantErr(t, "before a proposal", factor.Replacing(at(0)), domain.ErrConflict)
	factor.Propose([]byte("new"), at(0))
	wantErr(t, "the old phone meanwhile", factor.Verify(shown(phone, 0), phone, at(0)), nil)
	const limit = 15 * time.Minute
	wantErr(t, "just in time", factor.Replacing(at(limit-tick)), nil)
	wantErr(t, "too late", factor.Confirm(shown(newPhone, limit), newPhone, at(limit)), domain.ErrConflict)
	if string(factor.Seed) != "old" {
		t.Errorf("the seed is %q", factor.Seed)
	}
}

func TestConfirmingSwitchesTheSeedAndSpendsTheCode(t *testing.T) {
	factor := domain.SecondFactor{Seed: []byte("old")}
	// The code that allowed the replacement came from this same step.
	wantErr(t, "the old phone", factor.Verify(shown(phone, 0), phone, at(0)), nil)
	factor.Propose([]byte("new"), at(0))
	code := shown(newPhone, 0)
	if err := factor.Confirm(code, newPhone, at(0)); err != nil || string(factor.Seed) != "new" || factor.PendingSeed != nil {
		t.Errorf("got %+v, %v", factor, err)
	}
	wantErr(t, "the same code at sign-in", factor.Verify(code, newPhone, at(0)), domain.ErrTOTPInvalid)
	wantErr(t, "confirming again", factor.Confirm(code, newPhone, at(0)), domain.ErrConflict)
}

func TestOnlyTheNewAuthenticatorConfirmsAndGuessesAtItAreCapped(t *testing.T) {
	factor := domain.SecondFactor{Seed: []byte("old")}
	factor.Propose([]byte("new"), at(0))
	for _, code := range recoveryCodes(&factor, 0) {
		wantErr(t, "a recovery code", factor.Confirm(code, newPhone, at(0)), domain.ErrTOTPInvalid)
	}
	wantErr(t, "after ten misses", factor.Confirm(shown(newPhone, 0), newPhone, at(0)), domain.ErrRateLimited)
	if string(factor.Seed) != "old" {
		t.Errorf("the seed is %q", factor.Seed)
	}
}
