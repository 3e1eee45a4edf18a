package guard_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/gin-gonic/gin"

	"github.com/codus-nullus/pbx-auth/adapters/ginauth"
	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
	"github.com/codus-nullus/pbx-auth/ports/mocks"
)

// onBothRouters gives test the same routes on each. They answer with the principal.
func onBothRouters(t *testing.T, auth ports.Authenticator, test func(*testing.T, http.Handler)) {
	show := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprint(w, fmt.Sprint(httpauth.Principal(r.Context())))
	})
	signedIn, mux := httpauth.Authenticate(auth), http.NewServeMux()
	mux.Handle("/v1/me", signedIn(show))
	mux.Handle("/staff", signedIn(httpauth.RequireRole(domain.RoleAdmin, domain.RoleSupport)(show)))
	mux.Handle("/nobody", signedIn(httpauth.RequireRole()(show)))
	mux.Handle("/twofa", signedIn(httpauth.RequireTwoFA()(show)))
	mux.Handle("/bare/role", httpauth.RequireRole(domain.RoleCustomer)(show))
	mux.Handle("/bare/keyed", httpauth.Idempotent(&mocks.IdempotencyMock{})(show))
	t.Run("http", func(t *testing.T) { test(t, mux) })

	ginShow := func(c *gin.Context) { c.String(http.StatusOK, fmt.Sprint(ginauth.Principal(c))) }
	router := gin.New()
	group := router.Group("", ginauth.Authenticate(auth))
	group.GET("/v1/me", ginShow)
	group.GET("/staff", ginauth.RequireRole(domain.RoleAdmin, domain.RoleSupport), ginShow)
	group.GET("/nobody", ginauth.RequireRole(), ginShow)
	group.GET("/twofa", ginauth.RequireTwoFA(), ginShow)
	router.GET("/bare/role", ginauth.RequireRole(domain.RoleCustomer), ginShow)
	router.GET("/bare/keyed", ginauth.Idempotent(&mocks.IdempotencyMock{}), ginShow)
	t.Run("gin", func(t *testing.T) { test(t, router) })
}

func get(handler http.Handler, target string, authorization ...string) reply {
	r := httptest.NewRequest(http.MethodGet, target, nil)
	r.Header["Authorization"] = authorization
	return serve(handler, r)
}

func TestRoutesAdmitOnlyWhomTheyName(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	customer, support := auth.Customer(), auth.Support()
	onBothRouters(t, auth, func(t *testing.T, routes http.Handler) {
		for path, user := range map[string]authtest.User{"/v1/me": customer, "/staff": support, "/twofa": support} {
			if got := get(routes, path, "bearer  "+user.AccessToken); got.Body.String() != fmt.Sprint(user.Principal, true) {
				t.Errorf("%s: %s", path, got.text())
			}
		}
		for _, path := range []string{"/staff", "/twofa", "/nobody"} {
			got := get(routes, path, "Bearer "+customer.AccessToken)
			if expectProblem(t, got, http.StatusForbidden, domain.ErrForbidden); got.Header().Get("WWW-Authenticate") != `Bearer error="insufficient_scope"` {
				t.Errorf("%s: %s", path, got.text())
			}
		}
		for _, unauthenticated := range []string{"/bare/role", "/bare/keyed"} {
			expectProblem(t, get(routes, unauthenticated, "Bearer "+customer.AccessToken), http.StatusUnauthorized, domain.ErrTokenInvalid)
		}
	})
}

func TestRefusalsAreTheServicesOwn(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	expired := auth.Customer()
	auth.Clock.Advance(domain.AccessTTL)
	good, gone := auth.Customer(), auth.Customer()
	must(t, auth.SignOut(t.Context(), gone.Principal))
	const invalid = `Bearer error="invalid_token"`
	onBothRouters(t, auth, func(t *testing.T, routes http.Handler) {
		for name, c := range map[string]struct {
			headers   []string
			want      *domain.Error
			challenge string
		}{
			"none":       {nil, domain.ErrTokenInvalid, "Bearer"},
			"basic":      {[]string{"Basic " + good.AccessToken}, domain.ErrTokenInvalid, "Bearer"},
			"two":        {[]string{"Bearer " + good.AccessToken, "Bearer " + good.AccessToken}, domain.ErrTokenInvalid, "Bearer"},
			"refresh":    {[]string{"Bearer " + good.RefreshToken}, domain.ErrTokenInvalid, invalid},
			"signed out": {[]string{"Bearer " + gone.AccessToken}, domain.ErrTokenInvalid, invalid},
			"expired":    {[]string{"Bearer " + expired.AccessToken}, domain.ErrTokenExpired, invalid},
		} {
			target := "/v1/me?access_token=" + good.AccessToken
			got, own := get(routes, target, c.headers...), get(auth.Handler(), target, c.headers...)
			if expectProblem(t, got, http.StatusUnauthorized, c.want); got.Body.String() != own.Body.String() || got.Header().Get("WWW-Authenticate") != c.challenge {
				t.Errorf("%s: got %s, and the service says %s", name, got.text(), own.text())
			}
		}
	})
}

func TestOutageIsNeverA401(t *testing.T) {
	t.Parallel()
	down := &mocks.AuthenticatorMock{AuthenticateFunc: func(context.Context, string) (domain.Principal, error) {
		return domain.Principal{}, domain.ErrUnavailable
	}}
	onBothRouters(t, down, func(t *testing.T, routes http.Handler) {
		got := get(routes, "/v1/me", "Bearer token")
		if expectProblem(t, got, http.StatusServiceUnavailable, domain.ErrUnavailable); got.Header().Get("Retry-After") != "1" {
			t.Errorf("got %s", got.text())
		}
	})
}
