package domain_test

import (
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestAPasswordMadeOfTheProductNameIsRecognised(t *testing.T) {
	for password, want := range map[string]bool{
		"pbx-billing-2026!":         true,
		"pbxbillingpbxbilling":      true,
		"example telecom 1":         true,
		"my billing is always late": false,
		"8204 7731 9046":            false,
		"pbx 8204-7731-9046":        false,
	} {
		if got := domain.MadeOfProductName(password, "Example Telecom"); got != want {
			t.Errorf("MadeOfProductName(%q) = %v, want %v", password, got, want)
		}
	}
}
