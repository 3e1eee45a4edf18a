package domain_test

import (
	"testing"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestAnAccountMovesOnlyAlongItsLife(t *testing.T) {
	const draft, active, suspended = domain.AccountDraft, domain.AccountActive, domain.AccountSuspended
	verbs := map[string]func(*domain.Account) error{
		"activate":  func(a *domain.Account) error { return a.Activate(domain.Company{}) },
		"suspend":   (*domain.Account).Suspend,
		"reinstate": (*domain.Account).Reinstate,
	}
	for _, c := range []struct {
		verb     string
		from, to domain.AccountStatus
		err      error
	}{
		{"activate", draft, active, nil},
		{"activate", active, active, domain.ErrLinkInvalid},
		{"activate", suspended, suspended, domain.ErrLinkInvalid},
		{"suspend", draft, draft, domain.ErrConflict},
		{"suspend", active, suspended, nil},
		{"suspend", suspended, suspended, nil},
		{"reinstate", draft, draft, domain.ErrConflict},
		{"reinstate", active, active, nil},
		{"reinstate", suspended, active, nil},
	} {
		account := domain.Account{ID: uuid.New(), Status: c.from}
		wantErr(t, c.verb+" "+string(c.from), verbs[c.verb](&account), c.err)
		if account.Status != c.to {
			t.Errorf("%s %s: now %s, want %s", c.verb, c.from, account.Status, c.to)
		}
	}
}

func TestTheFirstLinkRedeemedNamesTheCompany(t *testing.T) {
	account := domain.Account{Status: domain.AccountDraft, Company: domain.Company{Name: "Evil"}}
	wantErr(t, "the owner's link", account.Activate(domain.Company{Name: "Acme"}), nil)
	wantErr(t, "the stranger's link", account.Activate(domain.Company{Name: "Evil"}), domain.ErrLinkInvalid)
	if account.Company.Name != "Acme" {
		t.Errorf("the account is %q", account.Company.Name)
	}
}

func TestTheOperatorAccountCannotBeSuspended(t *testing.T) {
	account := member(domain.RoleAdmin).Account
	wantErr(t, "suspend", account.Suspend(), domain.ErrConflict)
	if account.Status != domain.AccountActive {
		t.Errorf("it is now %s", account.Status)
	}
}

// Databases and issued tokens hold this id, so it can never change.
func TestTheOperatorAccountHasAFixedID(t *testing.T) {
	if got := domain.OperatorAccountID().String(); got != "00000000-0000-4000-8000-000000000001" {
		t.Errorf("got %s", got)
	}
}
