package domain_test

import (
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestStaffPowersNeedTheRoleAndASecondFactor(t *testing.T) {
	staff, admins := []domain.Role{domain.RoleSupport, domain.RoleAdmin}, []domain.Role{domain.RoleAdmin}
	signOut := func(role domain.Role) func(domain.Principal) error {
		return func(p domain.Principal) error { return p.MayEndSessionsOf(member(role).User) }
	}
	for name, power := range map[string]struct {
		check   func(domain.Principal) error
		holders []domain.Role
	}{
		"support":             {domain.Principal.MaySupport, staff},
		"administer":          {domain.Principal.MayAdminister, admins},
		"sign a customer out": {signOut(domain.RoleCustomer), staff},
		"sign support out":    {signOut(domain.RoleSupport), admins},
		"sign an admin out":   {signOut(domain.RoleAdmin), admins},
	} {
		for _, role := range append(allRoles(), "", "Admin") {
			for _, twoFA := range []bool{false, true} {
				var want error = domain.ErrForbidden
				if twoFA && slices.Contains(power.holders, role) {
					want = nil
				}
				err := power.check(domain.Principal{Roles: []domain.Role{role}, TwoFA: twoFA})
				wantErr(t, fmt.Sprintf("%s as %q, twofa %t", name, role, twoFA), err, want)
			}
		}
	}
}

func TestRequiringARoleNamesWhatIsMissingAndFailsClosed(t *testing.T) {
	customer := domain.Principal{Roles: []domain.Role{domain.RoleCustomer}}
	wantErr(t, "one of two", customer.RequireRole(domain.RoleAdmin, domain.RoleCustomer), nil)
	wantErr(t, "no role named", customer.RequireRole(), domain.ErrForbidden)
	wantErr(t, "no role held", domain.Principal{}.RequireRole(domain.RoleCustomer), domain.ErrForbidden)
	if detail := refusal(t, customer.RequireRole(domain.RoleAdmin, domain.RoleSupport)).Detail; !strings.Contains(detail, "admin or support") {
		t.Errorf("the detail is %q", detail)
	}
}

func TestAnOriginIsCountedByIPv4AddressOrIPv6Subnet(t *testing.T) {
	for source, want := range map[netip.Addr][2]string{
		{}:                                      {"", ""},
		netip.MustParseAddr("192.0.2.1"):        {"192.0.2.1", "192.0.2.1"},
		netip.MustParseAddr("::ffff:192.0.2.1"): {"192.0.2.1", "192.0.2.1"},
		netip.MustParseAddr("2001:db8:0:1:ffff::1"): {"2001:db8:0:1:ffff::1", "2001:db8:0:1::/64"},
		netip.MustParseAddr("fe80::1%eth0"):         {"fe80::1", "fe80::/64"},
	} {
		from := domain.Origin{Source: source}
		if got := [2]string{from.Address(), from.Network()}; got != want {
			t.Errorf("%s: address and network are %q, want %q", source, got, want)
		}
	}
}
