package web_test

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func TestSigningInAgainEndsTheSessionThatTheBrowserHeld(t *testing.T) {
	t.Parallel()
	s := authtest.New(t)
	user := s.Customer()
	c := as(t, s, user)
	for _, wait := range []time.Duration{0, time.Hour} {
		s.Clock.Advance(wait)
		c.post("/sign-in", "email", user.Email, "password", user.Password).at("/account")
		sessions, err := s.ListSessions(t.Context(), user.Principal, domain.Page{})
		must(t, err)
		if len(sessions.Items) != 2 {
			t.Errorf("after %s: %d sessions, want the browser's and the harness's", wait, len(sessions.Items))
		}
	}
}

func TestPasswordFieldsAreMaskedAndOpenToPasswordManagers(t *testing.T) {
	t.Parallel()
	s := authtest.New(t)
	for page, c := range map[string]*client{"/sign-in": newClient(t, s), "/admin/sign-in": newClient(t, s), "/account/password": as(t, s, s.Customer())} {
		inputs := c.get(page).is(http.StatusOK).all(`(<input[^>]* name="[a-z_]*password"[^>]*>)`)
		if len(inputs) == 0 {
			t.Errorf("%s has no password field", page)
		}
		for _, input := range inputs {
			if !strings.Contains(input, `type="password"`) || !strings.Contains(input, `-password"`) || strings.Contains(input, "maxlength") {
				t.Errorf("%s: %s", page, input)
			}
		}
	}
}

func TestEverySignedInPageOffersToSignOut(t *testing.T) {
	t.Parallel()
	s := authtest.New(t)
	for home, user := range map[string]authtest.User{"/account": s.Customer(), "/admin": s.Admin()} {
		seen := 0
		for _, page := range as(t, s, user).crawl(home) {
			if strings.HasPrefix(page.path(), home) {
				page.is(http.StatusOK, `/sign-out"`)
				seen++
			}
		}
		if seen < 3 {
			t.Errorf("saw only %d pages under %s", seen, home)
		}
	}
}

func TestATokenSpentThroughTheAPIGetsNoGraceInACookie(t *testing.T) {
	t.Parallel()
	s := authtest.New(t)
	user, thief := s.Customer(), newClient(t, s)
	next, err := s.Refresh(t.Context(), ports.RefreshRequest{Token: user.RefreshToken})
	must(t, err)
	s.Clock.Advance(11 * time.Second)
	thief.http.Jar = nil
	thief.header.Set("Cookie", "pbx_session=x~"+user.RefreshToken)
	thief.get("/account").at("/sign-in")
	if _, err := s.Authenticate(t.Context(), next.AccessToken); !errors.Is(err, domain.ErrTokenInvalid) {
		t.Errorf("the session outlived the theft: %v", err)
	}
}
