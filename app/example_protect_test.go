package app_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"

	"github.com/gin-gonic/gin"

	"github.com/codus-nullus/pbx-auth/adapters/ginauth"
	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

// The same rules protect a route on net/http and on Gin.
func Example_protectRoutes() {
	t := &exampleT{}
	defer t.end()
	auth := authtest.New(t) // In a program, an *app.Service or a *verifier.Verifier.

	var refunds http.Handler = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller, _ := httpauth.Principal(r.Context())
		w.Header().Set("Role", string(caller.Roles[0]))
	})
	refunds = httpauth.RequireTwoFA()(refunds)
	refunds = httpauth.RequireRole(domain.RoleAdmin)(refunds)
	mux := http.NewServeMux()
	mux.Handle("GET /refunds", httpauth.Authenticate(auth)(refunds))

	router := gin.New()
	router.GET("/refunds", ginauth.Authenticate(auth), ginauth.RequireRole(domain.RoleAdmin), ginauth.RequireTwoFA(), func(c *gin.Context) {
		caller, _ := ginauth.Principal(c)
		c.Header("Role", string(caller.Roles[0]))
	})

	for _, routes := range []http.Handler{mux, router} {
		for _, user := range []authtest.User{auth.Admin(), auth.Customer(), {}} {
			w := httptest.NewRecorder()
			routes.ServeHTTP(w, user.Authorize(httptest.NewRequest(http.MethodGet, "/refunds", nil)))
			fmt.Println(w.Code, w.Header().Get("Role")+w.Header().Get("WWW-Authenticate"))
		}
	}
	// Output:
	// 200 admin
	// 403 Bearer error="insufficient_scope"
	// 401 Bearer
	// 200 admin
	// 403 Bearer error="insufficient_scope"
	// 401 Bearer
}
