package authtest_test

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

func statusOfMe(t *testing.T, auth *authtest.Service, user authtest.User) int {
	t.Helper()
	req, err := http.NewRequest(http.MethodGet, auth.URL+"/v1/me", nil)
	if err != nil {
		t.Fatal(err)
	}
	resp, err := http.DefaultClient.Do(user.Authorize(req))
	if err != nil {
		return 0
	}
	defer resp.Body.Close()
	return resp.StatusCode
}

// staysApart would see another service's users, mail or clock: all of them use the same addresses.
func staysApart(t *testing.T, options ...authtest.Option) {
	for n := range 3 {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			auth := authtest.New(t, options...)
			user := auth.Customer()
			if mails := auth.Mails(); len(mails) != 1 || string(mails[0].To) != user.Email || len(auth.Events()) == 0 {
				t.Errorf("mails %+v, events %+v", mails, auth.Events())
			}
			auth.Clock.Advance(domain.AccessTTL - time.Second)
			before := statusOfMe(t, auth, user)
			auth.Clock.Advance(time.Second)
			if after := statusOfMe(t, auth, user); before != http.StatusOK || after != http.StatusUnauthorized {
				t.Errorf("%d just before the token's end, and %d at it", before, after)
			}
		})
	}
}

func TestParallelServicesStayApart(t *testing.T) {
	t.Parallel()
	staysApart(t)
}

func TestParallelServicesShareAPoolAndLeaveNothingInIt(t *testing.T) {
	t.Parallel()
	pool := pgtest.Pool(t)
	t.Run("services", func(t *testing.T) { staysApart(t, authtest.WithPool(pool)) })
	var left int
	err := pool.QueryRow(t.Context(), `SELECT count(*) FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`).Scan(&left)
	if err != nil || left != 0 {
		t.Errorf("%d tables are left: %v", left, err)
	}
}

func TestServiceStopsWithItsTest(t *testing.T) {
	t.Parallel()
	var auth *authtest.Service
	t.Run("owner", func(t *testing.T) { auth = authtest.New(t) })
	if _, err := auth.ListKeys(t.Context()); err == nil || auth.Start(t.Context()) == nil {
		t.Error("it still works")
	}
}

func TestEachKindOfUserIsOneLine(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t, func(cfg *app.Config) { cfg.PlanTiers = []string{"gold"} })
	owner := auth.Customer()
	for role, user := range map[domain.Role]authtest.User{
		domain.RoleCustomer: auth.Colleague(owner), domain.RoleAdmin: auth.Admin(), domain.RoleSupport: auth.Support(),
	} {
		p := user.Principal
		if !slices.Equal(p.Roles, []domain.Role{role}) || p.TwoFA != role.Staff() || (p.AccountID == owner.Principal.AccountID) == role.Staff() {
			t.Errorf("%s: %+v", role, p)
		}
		if status := statusOfMe(t, auth, user); status != http.StatusOK {
			t.Errorf("%s: %d", role, status)
		}
	}
}

func TestNoThrottleStopsATestThatNeedsManyUsers(t *testing.T) {
	t.Parallel()
	auth, accounts := authtest.New(t), map[string]bool{}
	for range 120 {
		accounts[auth.Customer().Principal.AccountID.String()] = true
	}
	if len(accounts) != 120 {
		t.Errorf("%d accounts", len(accounts))
	}
}

func TestCodeWorksOnceAndFollowsTheClock(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	admin := auth.Admin()
	signIn := func(want error) {
		t.Helper()
		challenge, err := auth.AdminSignIn(t.Context(), admin.Email, admin.Password)
		if err == nil {
			_, err = auth.AnswerChallenge(t.Context(), challenge, auth.Code(admin))
		}
		if !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
	signIn(nil)
	signIn(domain.ErrTOTPInvalid)
	auth.Clock.Advance(30 * time.Second)
	signIn(nil)
}
