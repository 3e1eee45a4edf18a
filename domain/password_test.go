package domain_test

import (
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func checkPassword(typed string) error {
	common := func(folded string) bool { return folded == "password1234" }
	return domain.CheckNewPassword("new_password", typed, "accounts-payable@xn--bcher-kva.example", common)
}

func TestAPasswordIs12To256CharactersOfAnyKind(t *testing.T) {
	// The last is one character that a device sent as two code points.
	for _, character := range []string{"a", "7", " ", "\u017e", "\U0001f511", "e\u0301"} {
		for length, want := range map[int]error{0: domain.ErrValidation, 11: domain.ErrValidation, 12: nil, 256: nil, 257: domain.ErrValidation} {
			typed := strings.Repeat(character, length)
			wantErr(t, typed, checkPassword(typed), want)
		}
	}
}

func TestAGuessablePasswordIsRefusedHoweverItIsSpelled(t *testing.T) {
	for typed, reason := range map[string]string{
		"password1234":                           "too common",
		"PassWord1234":                           "too common",
		"\uff50assword\uff11234":                 "too common",
		"accounts-payable@xn--bcher-kva.example": "your email address",
		" Accounts-Payable@B\u00dcCHER.example":  "your email address",
		"Accounts-Payable":                       "your email address",
		"long enough, but \xff":                  "UTF-8",
	} {
		err := checkPassword(typed)
		wantFields(t, typed, err, "new_password")
		if text := refusal(t, err).Error(); !strings.Contains(text, reason) || strings.Contains(text, typed) {
			t.Errorf("%+q: refused with %q, want %q and no echo", typed, text, reason)
		}
	}
	wantErr(t, "another address", checkPassword("accounts-payable@example.com"), nil)
}

func TestNormalisingAPasswordMergesEncodingsAndNothingElse(t *testing.T) {
	long := strings.Repeat("x", 128)
	for typed, want := range map[string]string{
		"cafe\u0301": "caf\u00e9", "caf\u00e9": "caf\u00e9", "\uff41\u00a0b": "a b", "  Mixed  Case  ": "  Mixed  Case  ", long: long,
	} {
		if got := domain.NormalPassword(typed); got != want {
			t.Errorf("NormalPassword(%+q) = %+q, want %+q", typed, got, want)
		}
	}
}
