package client_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/client"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

var payment = domain.Payment{AmountMinor: 5000, Currency: "EUR", SaveCard: true}

func TestOnlyWhatIsSafeIsRepeated(t *testing.T) {
	for name, c := range map[string]struct {
		fault                fault
		read, write, withKey int
	}{
		"no answer":     {unreachable, 2, 1, 2},
		"cut short":     {answerCutShort, 2, 1, 2},
		"503":           {answer(503, problemOf("unavailable")), 2, 1, 2},
		"a proxy's 502": {answer(502, "<html>"), 2, 1, 2},
		"in progress":   {answer(409, problemOf("idempotency.in_progress")), 2, 1, 2},
		"429":           {answer(429, problemOf("rate_limited")), 2, 2, 2},
		"a kept 503":    {answer(503, problemOf("unavailable"), "Idempotent-Replayed", "true"), 1, 1, 1},
		"500":           {answer(500, problemOf("internal")), 1, 1, 1},
		"key conflict":  {answer(409, problemOf("idempotency.conflict")), 1, 1, 1},
	} {
		t.Run(name, func(t *testing.T) {
			scripted(t, func(t *testing.T, api *client.Client, n *network) {
				s, ctx := api.Resume(expiringIn(time.Hour)), t.Context()
				check := func(path string, tries int, call func() error) {
					n.fail(c.fault)
					if err := call(); len(n.to(path)) != tries || (err == nil) != (tries == 2) {
						t.Errorf("%s: %d tries and %v, want %d", path, len(n.to(path)), err, tries)
					}
				}
				check("/readyz", c.read, func() error { return api.Ready(ctx) })
				check("/password", c.write, func() error { return s.ChangePassword(ctx, "a", "b") })
				check("/topup", c.withKey, func() error {
					_, err := s.RequestTopup(ctx, payment, "")
					return err
				})
			})
		})
	}
}

func TestRetryAfterIsWaitedOut(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		n.fail(answer(429, problemOf("rate_limited"), "Retry-After", "7"),
			answer(503, "", "Date", "Mon, 05 Jan 2026 10:00:00 GMT", "Retry-After", "Mon, 05 Jan 2026 10:00:03 GMT"))
		ok(t, api.Ready(t.Context()))
		tries := n.to("/readyz")
		equal(t, "first wait", tries[1].at.Sub(tries[0].at).Truncate(time.Second), 7*time.Second)
		equal(t, "second wait", tries[2].at.Sub(tries[1].at).Truncate(time.Second), 3*time.Second)
	})
}

func TestWaitThatIsTooLongIsLeftToTheCaller(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		hurried, cancel := context.WithTimeout(t.Context(), 2*time.Second)
		defer cancel()
		for seconds, ctx := range map[string]context.Context{"11": t.Context(), "5": hurried} {
			began := time.Now()
			n.fail(answer(429, problemOf("rate_limited"), "Retry-After", seconds))
			refusal, _ := errors.AsType[*domain.Error](api.Ready(ctx))
			if refusal == nil || !refusal.Is(domain.ErrRateLimited) || refusal.RetryAfter.String() != seconds+"s" || time.Since(began) != 0 {
				t.Errorf("Retry-After %s: %+v after %v", seconds, refusal, time.Since(began))
			}
		}
	})
}

func TestOutageIsGivenUpAfterFourTries(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		n.fail(unreachable, unreachable, unreachable, unreachable)
		err := api.Ready(t.Context())
		refused(t, err, domain.ErrUnavailable)
		refused(t, err, errBroken)
		equal(t, "tries", len(n.to("/readyz")), 4)
	})
}

func TestCancellingEndsAWait(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(time.Second, cancel)
		n.fail(answer(503, "", "Retry-After", "9"))
		refused(t, api.Ready(ctx), context.Canceled)
	})
}

func TestBodyThatCannotBeRewoundIsSentOnce(t *testing.T) {
	scripted(t, func(t *testing.T, api *client.Client, n *network) {
		for _, f := range []fault{answer(429, problemOf("rate_limited")), answer(401, problemOf("auth.token_expired"))} {
			n.fail(f)
			req := must(http.NewRequest(http.MethodPost, "https://billing.example.com/upload", io.MultiReader(strings.NewReader("data"))))(t)
			resp, err := api.Resume(expiringIn(time.Hour)).Do(req)
			ok(t, err)
			if body := must(io.ReadAll(resp.Body))(t); !strings.Contains(string(body), "problem:") {
				t.Errorf("the refusal's body is %q", body)
			}
			resp.Body.Close()
		}
		equal(t, "requests", len(n.to("")), 2)
	})
}

func TestTopupWhoseAnswersAreLostHappensOnce(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	api, n := connect(t, auth)
	s, ctx := signIn(t, api, auth.Customer()), t.Context()
	n.fail(answerLost, answerCutShort)
	made := must(s.RequestTopup(ctx, payment, ""))(t)
	if all := must(s.ListTopups(ctx, domain.Page{}))(t).Items; len(all) != 1 || all[0].ID != made.ID || len(n.to("/topup")) != 3 {
		t.Errorf("%d tries made %+v", len(n.to("/topup")), all)
	}

	own := must(s.RequestTopup(ctx, payment, "order-1"))(t)
	equal(t, "under the caller's key", must(s.RequestTopup(ctx, payment, "order-1"))(t), own)
	_, err := s.RequestTopup(ctx, domain.Payment{AmountMinor: 1, Currency: "EUR"}, "order-1")
	refused(t, err, domain.ErrKeyConflict)
	_, err = s.RequestTopup(ctx, payment, "two\nlines")
	refused(t, err, domain.ErrKeyRequired)
}

func TestRedirectDoesNotCarryAPasswordElsewhere(t *testing.T) {
	t.Parallel()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/elsewhere" {
			t.Error("the redirect was followed")
		}
		http.Redirect(w, r, "/elsewhere", http.StatusTemporaryRedirect)
	}))
	defer server.Close()
	_, err := must(client.New(client.Config{URL: server.URL}))(t).SignIn(t.Context(), "owner@example.com", "secret")
	if err == nil || !strings.Contains(err.Error(), "HTTP 307") {
		t.Errorf("got %v", err)
	}
}
