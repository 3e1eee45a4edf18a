package app_test

import (
	"errors"
	"sync"
	"testing"

	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func twoReplicas(t *testing.T) (first, second *authtest.Service) {
	var shared app.Config
	first = authtest.New(t, authtest.WithPool(pgtest.Pool(t)), func(cfg *app.Config) {
		cfg.Schema = "shared"
		shared = *cfg
	})
	return first, authtest.New(t, func(cfg *app.Config) { *cfg = shared })
}

func TestEitherAnswerToADoubleSuspensionMeansThatEveryReplicaKnows(t *testing.T) {
	t.Parallel()
	first, second := twoReplicas(t)
	admin := first.Admin()
	for range 10 {
		customer := first.Customer()
		authenticate := func() error {
			_, err := second.Authenticate(t.Context(), customer.AccessToken)
			return err
		}
		if err := authenticate(); err != nil {
			t.Fatal(err)
		}
		var clicks sync.WaitGroup
		for range 2 {
			clicks.Go(func() {
				if err := first.SuspendAccount(t.Context(), admin.Principal, customer.Principal.AccountID); err != nil {
					t.Error(err)
				}
				if err := authenticate(); !errors.Is(err, domain.ErrTokenInvalid) {
					t.Errorf("after the answer: got %v, want %v", err, domain.ErrTokenInvalid)
				}
			})
		}
		clicks.Wait()
	}
}

func TestATokenIssuedWhileARoleChangesWorksAtEveryReplica(t *testing.T) {
	t.Parallel()
	first, second := twoReplicas(t)
	admin, colleague := first.Admin(), first.Support()
	admitted := 0
	for i := range 10 {
		role := []domain.Role{domain.RoleAdmin, domain.RoleSupport}[i%2]
		changed := make(chan error, 1)
		go func() { changed <- first.ChangeRole(t.Context(), admin.Principal, colleague.Principal.UserID, role) }()
		var refusal, err error
		for len(changed) == 0 && refusal == nil {
			if colleague.Tokens, err = first.Refresh(t.Context(), ports.RefreshRequest{Token: colleague.RefreshToken}); err != nil {
				t.Fatal(err)
			}
			_, refusal = second.Authenticate(t.Context(), colleague.AccessToken)
		}
		if err := <-changed; err != nil {
			t.Fatal(err)
		}
		if _, err := second.Authenticate(t.Context(), colleague.AccessToken); err == nil && refusal != nil {
			t.Errorf("a token with the new role was refused: %v", refusal)
		} else if err == nil {
			admitted++
		}
	}
	if admitted == 0 {
		t.Error("the second replica admitted no token")
	}
}
