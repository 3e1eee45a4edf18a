package guard_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

const order = `{"amount":5000,"currency":"EUR"}`

func atOnce(n int, send func(i int) reply) []reply {
	replies := make([]reply, n)
	var clients sync.WaitGroup
	for i := range replies {
		clients.Go(func() { replies[i] = send(i) })
	}
	clients.Wait()
	return replies
}

func TestTwentyIdenticalRequestsAtOnceHaveOneEffect(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		replies := atOnce(20, func(int) reply { return h.post("key", order) })
		first := slices.IndexFunc(replies, func(r reply) bool { return !r.replayed() })
		for i, r := range replies {
			if i == first {
				expectFresh(t, r, http.StatusCreated)
			} else {
				expectReplay(t, r, replies[first])
			}
		}
		h.expectEffects(1)
	})
}

func TestFiftyKeyedRequestsFinishOnAPoolOfFour(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		h.handler = func(w http.ResponseWriter, r *http.Request) {
			// A read outside the transaction needs a second connection while the first is held.
			if _, err := h.auth.ListTopups(t.Context(), h.user.Principal, domain.Page{}); err != nil {
				t.Error(err)
			}
			h.charge(w, r)
		}
		for _, r := range atOnce(50, func(i int) reply { return h.post(fmt.Sprint(i), order) }) {
			expectFresh(t, r, http.StatusCreated)
		}
		h.expectEffects(50)
	})
}

func TestRepeatIsKnownByItsKeyAndItsValue(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		first := expectFresh(t, h.post("abc", order), http.StatusCreated)
		if first.Header().Get("Location") != "/charges/1" || first.Body.String() != "run 1 of "+order[:20] {
			t.Errorf("got %s", first.text())
		}
		expectReplay(t, h.post("abc", order), first)
		expectReplay(t, h.post(`"abc"`, order), first)
		expectReplay(t, h.post("abc", "\ufeff{ \"currency\": \"EUR\",\r\n \"amount\": 5e3 }"), first)
		for _, other := range []*http.Request{
			h.request("abc", `{"amount":5001,"currency":"EUR"}`),
			keyedRequest(h.user, http.MethodPut, "/charges", "abc", order),
			keyedRequest(h.user, http.MethodPost, "/refunds", "abc", order),
			keyedRequest(h.user, http.MethodPost, "/charges?dry=1", "abc", order),
		} {
			expectProblem(t, serve(h, other), http.StatusConflict, domain.ErrKeyConflict)
		}
		expectReplay(t, h.post("abc", order), first)
		h.expectEffects(1)
		expectFresh(t, h.post("ABC", order), http.StatusCreated)
	})
}

func TestKeysBelongToTheUserAcrossSessions(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		first := h.post("key", order)
		expectFresh(t, serve(h, keyedRequest(h.auth.Colleague(h.user), http.MethodPost, "/charges", "key", order)), http.StatusCreated)
		signInAgain(t, h)
		expectReplay(t, h.post("key", order), first)
	})
}

func signInAgain(t *testing.T, h *host) {
	var err error
	h.user.Tokens, err = h.auth.SignIn(t.Context(), h.user.Email, h.user.Password)
	must(t, err)
}

func TestAnswerIsKeptForExactlyADay(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		first := h.post("key", order)
		h.auth.Clock.Advance(24*time.Hour - time.Microsecond)
		signInAgain(t, h)
		expectReplay(t, h.post("key", order), first)
		h.auth.Clock.Advance(time.Microsecond)
		second := expectFresh(t, h.post("key", "another body"), http.StatusCreated)
		expectReplay(t, h.post("key", "another body"), second)
		h.expectEffects(2)
	})
}

func TestRefusalBeforeTheHandlerLeavesTheKeyFree(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		for _, keys := range [][]string{nil, {""}, {`""`}, {"a b"}, {"é"}, {strings.Repeat("k", 256)}, {"key", "key"}} {
			r := h.request("", order)
			r.Header["Idempotency-Key"] = keys
			expectProblem(t, serve(h, r), http.StatusBadRequest, domain.ErrKeyRequired)
		}
		key, largest := strings.Repeat("k", 255), strings.Repeat("x", 1<<20)
		expectProblem(t, serve(h, keyedRequest(authtest.User{}, http.MethodPost, "/charges", key, order)), http.StatusUnauthorized, domain.ErrTokenInvalid)
		expectProblem(t, serve(h, keyedRequest(h.auth.Support(), http.MethodPost, "/charges", key, order)), http.StatusForbidden, domain.ErrForbidden)
		expectProblem(t, h.post(key, largest+"x"), http.StatusRequestEntityTooLarge, domain.ErrTooLarge)
		expectFresh(t, h.post(key, largest), http.StatusCreated)
		h.expectEffects(1)
	})
}

func TestAnyAnswerBelow500IsReplayedByteForByte(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		for status, handler := range map[int]http.HandlerFunc{
			http.StatusOK:        func(http.ResponseWriter, *http.Request) {},
			http.StatusNoContent: func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) },
			http.StatusUnprocessableEntity: func(w http.ResponseWriter, _ *http.Request) {
				httpauth.WriteError(w, domain.Invalid("amount", "is too high"))
			},
			http.StatusAccepted: func(w http.ResponseWriter, _ *http.Request) {
				w.Header()["Link"] = []string{"</a>", "</b>"}
				w.Header().Set("Content-Disposition", "attachment; filename=caf\xe9.pdf")
				w.WriteHeader(http.StatusEarlyHints)
				w.WriteHeader(http.StatusAccepted)
				_, _ = w.Write([]byte{0, 0xff, 0xfe})
			},
		} {
			h.once(handler)
			first := expectFresh(t, h.post(fmt.Sprint(status), order), status)
			expectReplay(t, h.post(fmt.Sprint(status), order), first)
		}
	})
}

func TestReplayRepeatsNothingOfOuterMiddleware(t *testing.T) {
	everywhere(t, func(t *testing.T, h *host) {
		h.once(func(w http.ResponseWriter, _ *http.Request) { w.Header().Add("Set-Cookie", "inner=1") })
		for _, id := range []string{"first", "second"} {
			got := serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				w.Header().Set("X-Request-Id", id)
				w.Header().Add("Set-Cookie", "outer="+id)
				h.ServeHTTP(w, r)
			}), h.request("key", order))
			if got.Header().Get("X-Request-Id") != id || !slices.Equal(got.Header()["Set-Cookie"], []string{"outer=" + id, "inner=1"}) {
				t.Errorf("got %s", got.text())
			}
		}
	})
}
