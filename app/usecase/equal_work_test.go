package usecase_test

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/jwt"
	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/adapters/vault"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/app/usecase"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
	"github.com/codus-nullus/pbx-auth/ports/mocks"
)

// population is a database with an address in each state.
type population struct {
	auth      *authtest.Service
	store     ports.Store
	secret    string
	addresses map[string]string
}

func populate(t *testing.T) population {
	t.Helper()
	store, err := sqlite.Open(t.Context(), sqlite.Config{Path: filepath.Join(t.TempDir(), "auth.db"), Throwaway: true})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = store.Close() })
	p := population{store: store, secret: strings.Repeat("a secret ", 4)}
	p.auth = authtest.New(t, func(cfg *app.Config) { cfg.Store, cfg.Secret = store, p.secret })
	admin, disabled, suspended := p.auth.Admin(), p.auth.Customer(), p.auth.Customer()
	p.addresses = map[string]string{
		"unknown": "unknown@example.com", "draft": "draft@example.com", "active": p.auth.Customer().Email,
		"disabled": disabled.Email, "suspended": suspended.Email, "staff": admin.Email,
	}
	_, err = p.auth.SignUp(t.Context(), p.addresses["draft"], domain.Company{Name: "Acme", Country: "LT", PlanTier: "starter"})
	err = errors.Join(err, p.auth.DisableUser(t.Context(), admin.Principal, disabled.Principal.UserID),
		p.auth.SuspendAccount(t.Context(), admin.Principal, suspended.Principal.AccountID))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// refusingHasher returns use cases on p's database whose hasher matches nothing.
func (p population) refusingHasher(t *testing.T, quiet time.Duration) (ports.UseCases, *mocks.PasswordsMock) {
	t.Helper()
	hasher := &mocks.PasswordsMock{
		ClassFunc:   func(string) (string, error) { return "a second class", nil },
		VerifyFunc:  func(context.Context, string, string) (ports.Verdict, error) { return ports.Verdict{Checks: 1}, nil },
		SlowestFunc: func(context.Context, []string) (time.Duration, error) { return 0, nil },
	}
	sealer, err := vault.Open(t.Context(), p.store, p.auth.Clock, []string{p.secret})
	if err != nil {
		t.Fatal(err)
	}
	flows, _, err := usecase.New(t.Context(), usecase.Deps{
		Store: p.store, Clock: p.auth.Clock, Vault: sealer, Passwords: hasher, TokenKeys: jwt.New(p.auth.URL, "pbx-billing"),
		Observer: &mocks.ObserverMock{SignInFunc: func(string, string) {}}, Logger: slog.New(slog.DiscardHandler),
	}, usecase.Settings{PlanTiers: []string{"starter"}, QuietTime: quiet})
	if err != nil {
		t.Fatal(err)
	}
	return flows, hasher
}

func TestEveryFailedSignInDoesTheSameWork(t *testing.T) {
	t.Parallel()
	p := populate(t)
	p.addresses["malformed"] = "not an address"
	failures := func() int {
		n, err := p.store.CountAuditEntries(t.Context(), domain.AuditFilter{Act: domain.SignInFailed})
		if err != nil {
			t.Fatal(err)
		}
		return n
	}
	for state, email := range p.addresses {
		flows, hasher := p.refusingHasher(t, 0)
		before := failures()
		_, asCustomer := flows.SignIn(t.Context(), email, "a wrong password")
		_, asStaff := flows.AdminSignIn(t.Context(), email, "a wrong password")
		if !errors.Is(asCustomer, domain.ErrInvalidCredentials) || !errors.Is(asStaff, domain.ErrInvalidCredentials) {
			t.Errorf("%s: got %v and %v", state, asCustomer, asStaff)
		}
		if work := [3]int{len(hasher.VerifyCalls()), len(hasher.SlowestCalls()), failures() - before}; work != [3]int{2, 2, 2} {
			t.Errorf("%s: two failures made %v hashes, paddings and audit entries, want 2 of each", state, work)
		}
	}
}

func TestAThrottledSignInCostsNoHash(t *testing.T) {
	t.Parallel()
	p := populate(t)
	flows, hasher := p.refusingHasher(t, 0)
	var err error
	for range 15 {
		_, err = flows.SignIn(t.Context(), p.addresses["active"], "a wrong password")
	}
	if hashes := len(hasher.VerifyCalls()); hashes != 10 || !errors.Is(err, domain.ErrRateLimited) {
		t.Errorf("15 guesses made %d hashes, and the last got %v", hashes, err)
	}
}

// With a quiet time of an hour, a call that waits it out can end only with its context.
func TestSignupAndForgotPasswordWaitOutTheQuietTimeForEveryAddress(t *testing.T) {
	t.Parallel()
	p := populate(t)
	flows, _ := p.refusingHasher(t, time.Hour)
	for state, email := range p.addresses {
		for name, call := range map[string]func(context.Context){
			"forgot password": func(ctx context.Context) { _ = flows.ForgotPassword(ctx, email) },
			"signup": func(ctx context.Context) {
				_, _ = flows.SignUp(ctx, email, domain.Company{Name: "Acme", Country: "LT", PlanTier: "starter"})
			},
		} {
			ctx, cancel := context.WithTimeout(t.Context(), 30*time.Millisecond)
			if call(ctx); ctx.Err() == nil {
				t.Errorf("%s returned early for the %s address", name, state)
			}
			cancel()
		}
	}
}

func TestARightGuessThatFinishesPastTheLimitLearnsNothing(t *testing.T) {
	t.Parallel()
	p := populate(t)
	flows, hasher := p.refusingHasher(t, 0)
	others, _ := p.refusingHasher(t, 0)
	// The wrong guesses overtake the right one while it is being hashed.
	hasher.VerifyFunc = func(ctx context.Context, _, _ string) (ports.Verdict, error) {
		for range 10 {
			_, _ = others.SignIn(ctx, p.addresses["active"], "a wrong password")
		}
		return ports.Verdict{Match: true, Checks: 1}, nil
	}
	if _, err := flows.SignIn(t.Context(), p.addresses["active"], "the right password"); !errors.Is(err, domain.ErrRateLimited) {
		t.Errorf("got %v, want %v", err, domain.ErrRateLimited)
	}
}
