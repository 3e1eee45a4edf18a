package client_test

import (
	"context"
	"io"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/client"
	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

func signIn(t *testing.T, api *client.Client, user authtest.User) *client.Session {
	t.Helper()
	return must(api.SignIn(t.Context(), user.Email, user.Password))(t)
}

func TestManyGoroutinesRefreshOnce(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ age, believedLonger time.Duration }{
		"before expiry": {age: 14*time.Minute + time.Second},
		"on a 401":      {age: 16 * time.Minute, believedLonger: time.Hour},
	} {
		auth := authtest.New(t)
		api, n := connect(t, auth)
		tokens := signIn(t, api, auth.Customer()).Tokens()
		tokens.ExpiresAt = tokens.ExpiresAt.Add(c.believedLonger)
		s := api.Resume(tokens)
		var saved []client.Tokens
		s.OnRefresh(func(tokens client.Tokens) { saved = append(saved, tokens) })
		must(s.Me(t.Context()))(t)
		auth.Clock.Advance(c.age)
		var callers sync.WaitGroup
		for range 50 {
			callers.Go(func() {
				_, err := s.Me(t.Context())
				refused(t, err, nil)
			})
		}
		callers.Wait()
		if len(n.to("/refresh")) != 1 || len(saved) != 1 || saved[0] != s.Tokens() || saved[0].RefreshToken == tokens.RefreshToken {
			t.Errorf("%s: %d refreshes, %d saved", name, len(n.to("/refresh")), len(saved))
		}
	}
}

func TestRefreshWhoseAnswerIsLostKeepsTheSession(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	api, n := connect(t, auth)
	s := api.Resume(client.Tokens{RefreshToken: auth.Customer().RefreshToken})
	n.fail(answerLost)
	must(s.Me(t.Context()))(t)
	auth.Clock.Advance(time.Hour)
	must(s.Me(t.Context()))(t)
	if seen := n.to("/refresh"); len(seen) != 3 || seen[0].key != seen[1].key || seen[1].key == seen[2].key {
		t.Errorf("want one key for two tries and then a new one: %+v", seen)
	}
}

func TestRefreshKeyOutlastsAFailedCall(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		s := api.Resume(expiringIn(0))
		n.fail(answerLost, unreachable, unreachable, unreachable)
		_, err := s.AccessToken(t.Context())
		refused(t, err, domain.ErrUnavailable)
		equal(t, "token", must(s.AccessToken(t.Context()))(t), "new")
		if seen := n.to("/refresh"); len(seen) != 5 || seen[0].key == "" || seen[4].key != seen[0].key {
			t.Errorf("want one key for five tries: %+v", seen)
		}
	})
}

func TestRefreshOutlivesACallerWhoLeaves(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		s, saved := api.Resume(expiringIn(0)), make(chan client.Tokens, 1)
		s.OnRefresh(func(tokens client.Tokens) { saved <- tokens })
		ctx, cancel := context.WithCancel(t.Context())
		n.fail(func(deliver func() *http.Response) (*http.Response, error) {
			cancel()
			return answerLost(deliver)
		})
		_, err := s.AccessToken(ctx)
		refused(t, err, context.Canceled)
		equal(t, "saved", (<-saved).RefreshToken, "next")
		if seen := n.to("/refresh"); len(seen) != 2 || seen[0].key != seen[1].key {
			t.Errorf("want one key for two tries: %+v", seen)
		}
	})
}

func TestEarlyRefreshThatFailsLeavesTheTokenInUse(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		n.fail(unreachable, unreachable, unreachable, unreachable)
		equal(t, "token", must(api.Resume(expiringIn(50*time.Second)).AccessToken(t.Context()))(t), "old")
	})
}

func TestAnswerWithNoTokensDoesNotReplaceThem(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		s := api.Resume(expiringIn(0))
		n.fail(answer(200, "{}"))
		if _, err := s.AccessToken(t.Context()); err == nil || s.Tokens().RefreshToken != "first" {
			t.Errorf("got %v and %+v", err, s.Tokens())
		}
	})
}

func TestOnlyARefusedTokenCausesARefreshAndOnlyOne(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		s := api.Resume(expiringIn(time.Hour))
		n.fail(answer(401, problemOf("auth.invalid_credentials")))
		refused(t, s.ChangePassword(t.Context(), "wrong", "next"), domain.ErrInvalidCredentials)
		equal(t, "refreshes", len(n.to("/refresh")), 0)
		n.fail(answer(401, problemOf("auth.token_invalid")), nil, answer(401, problemOf("auth.token_invalid")))
		refused(t, s.EndOtherSessions(t.Context()), domain.ErrTokenInvalid)
		equal(t, "refreshes", len(n.to("/refresh")), 1)
	})
}

func TestRefusedRefreshTokenIsNeverSentAgain(t *testing.T) {
	t.Parallel()
	auth, ctx := authtest.New(t), t.Context()
	api, n := connect(t, auth)
	shared := client.Tokens{RefreshToken: auth.Customer().RefreshToken}
	winner, loser := api.Resume(shared), api.Resume(shared)
	must(winner.Me(ctx))(t)
	for range 2 {
		_, err := loser.Me(ctx)
		refused(t, err, domain.ErrRefreshTokenRotated)
		auth.Clock.Advance(time.Minute)
	}
	must(winner.Me(ctx))(t)

	copied := api.Resume(winner.Tokens())
	ok(t, winner.SignOut(ctx))
	for _, s := range []*client.Session{winner, copied, copied} {
		_, err := s.Me(ctx)
		refused(t, err, domain.ErrTokenInvalid)
	}
	equal(t, "refreshes", len(n.to("/refresh")), 3)
}

func TestDoCallsAnotherServiceAndPicksUpANewRole(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	api, n := connect(t, auth)
	mux := http.NewServeMux()
	mux.Handle("/", auth.Handler())
	mux.Handle("/echo", httpauth.Authenticate(auth)(httpauth.RequireRole(domain.RoleAdmin)(
		http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _, _ = io.Copy(w, r.Body) }))))
	n.handler = mux
	user := auth.Support()
	ok(t, auth.ChangeRole(t.Context(), auth.Admin().Principal, user.Principal.UserID, domain.RoleAdmin))

	req := must(http.NewRequest(http.MethodPost, "https://billing.example.com/echo", strings.NewReader("hello")))(t)
	resp, err := resume(api, user).Do(req)
	ok(t, err)
	defer resp.Body.Close()
	equal(t, "body", string(must(io.ReadAll(resp.Body))(t)), "hello")
	equal(t, "the caller's own header", req.Header.Get("Authorization"), "")
}

func resume(api *client.Client, user authtest.User) *client.Session {
	return api.Resume(client.Tokens{AccessToken: user.AccessToken, RefreshToken: user.RefreshToken, ExpiresAt: time.Now().Add(user.ExpiresIn)})
}
