package client_test

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/client"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

var errBroken = errors.New("the connection broke")

// network stands between a client and a handler, with no socket, and notes what passes.
type network struct {
	handler http.Handler

	mu   sync.Mutex
	seen []sighting
	// faults each take the place of one request, in order. A nil one lets it through.
	faults []fault
}

type sighting struct {
	path, key string
	at        time.Time
}

// fault may call deliver to have the request reach the handler.
type fault func(deliver func() *http.Response) (*http.Response, error)

func unreachable(func() *http.Response) (*http.Response, error) { return nil, errBroken }

func answerLost(deliver func() *http.Response) (*http.Response, error) {
	return nil, errors.Join(errBroken, deliver().Body.Close())
}

func answerCutShort(deliver func() *http.Response) (*http.Response, error) {
	resp := deliver()
	resp.ContentLength, resp.Body = 100, io.NopCloser(iotest.ErrReader(io.ErrUnexpectedEOF))
	return resp, nil
}

// answer is a fault that answers by itself. headers come in pairs.
func answer(status int, body string, headers ...string) fault {
	return func(func() *http.Response) (*http.Response, error) {
		header := http.Header{}
		for i := 0; i < len(headers); i += 2 {
			header.Set(headers[i], headers[i+1])
		}
		return &http.Response{StatusCode: status, Header: header, Body: io.NopCloser(strings.NewReader(body))}, nil
	}
}

func problemOf(code string) string {
	return `{"type":"urn:codus-nullus:pbx-billing:problem:` + code + `"}`
}

func (n *network) fail(faults ...fault) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.faults = faults
}

func (n *network) RoundTrip(r *http.Request) (*http.Response, error) {
	n.mu.Lock()
	n.seen = append(n.seen, sighting{r.URL.Path, r.Header.Get("Idempotency-Key"), time.Now()})
	var next fault
	if len(n.faults) > 0 {
		next, n.faults = n.faults[0], n.faults[1:]
	}
	n.mu.Unlock()
	deliver := func() *http.Response {
		w := httptest.NewRecorder()
		n.handler.ServeHTTP(w, r)
		return w.Result()
	}
	if next == nil {
		return deliver(), nil
	}
	return next(deliver)
}

// to returns the requests whose path ends so.
func (n *network) to(suffix string) (seen []sighting) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for _, s := range n.seen {
		if strings.HasSuffix(s.path, suffix) {
			seen = append(seen, s)
		}
	}
	return seen
}

// connect returns a client of a real service.
func connect(t *testing.T, auth *authtest.Service) (*client.Client, *network) {
	n := &network{handler: auth.Handler()}
	return must(client.New(client.Config{URL: auth.URL, Clock: auth.Clock, HTTPClient: &http.Client{Transport: n}}))(t), n
}

// scripted runs a test on synctest's clock, against a service that grants whatever is asked.
func scripted(t *testing.T, test func(*testing.T, *client.Client, *network)) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		n := &network{handler: http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			_, _ = io.WriteString(w, `{"access_token":"new","refresh_token":"next","expires_in":900}`)
		})}
		test(t, must(client.New(client.Config{URL: "https://auth.example.com", HTTPClient: &http.Client{Transport: n}}))(t), n)
	})
}

func expiringIn(d time.Duration) client.Tokens {
	return client.Tokens{AccessToken: "old", RefreshToken: "first", ExpiresAt: time.Now().Add(d)}
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		ok(t, err)
		return value
	}
}

func ok(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Errorf("got %v, want %v", err, want)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
