package main_test

import (
	"errors"
	"io"
	"net/http"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

// startWithMetrics also returns a function that scrapes them.
func (d *deployment) startWithMetrics(more rig.Settings) (s *server, scrape func() string) {
	d.t.Helper()
	addr, err := processes.FreeAddr()
	check(d.t, err)
	return d.start(more.With(rig.Settings{"METRICS_ADDR": addr})), func() string {
		answer, err := rig.Request{Route: "GET /metrics"}.Send(&http.Client{Timeout: patience}, "http://"+addr)
		check(d.t, err)
		return answer.Body
	}
}

func valueOf(t *testing.T, metrics, series string) float64 {
	t.Helper()
	found := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(series) + ` (\S+)$`).FindStringSubmatch(metrics)
	if found == nil {
		t.Fatalf("there is no series %s", series)
	}
	value, err := strconv.ParseFloat(found[1], 64)
	check(t, err)
	return value
}

func TestSlowClientsAreCutOffWhileOthersAreServed(t *testing.T) {
	t.Parallel()
	s := onSQLite(t).start(nil)
	tokens := s.newCustomer(owner)
	const head = "POST /v1/signup HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
	var slow []io.Reader
	for _, start := range []string{"", head, head + "Content-Length: 100\r\n\r\n{"} {
		for range 30 {
			_, in := s.dial(start)
			slow = append(slow, in)
		}
	}
	s.expect(http.StatusOK, rig.Me(tokens.Access))
	for i, in := range slow {
		if _, err := io.ReadAll(in); errors.Is(err, os.ErrDeadlineExceeded) {
			t.Fatalf("slow client %d was never cut off", i)
		}
	}
}

func TestOversizedRequestsAreRefused(t *testing.T) {
	t.Parallel()
	s := onSQLite(t).start(nil)
	post := func(body string) string {
		return "POST /v1/auth/sign-in HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: " + strconv.Itoa(len(body)) + "\r\n\r\n" + body
	}
	for want, request := range map[int]string{
		http.StatusRequestHeaderFieldsTooLarge: "GET /v1/me HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + strings.Repeat("a", 32<<10) + "\r\n\r\n",
		http.StatusRequestEntityTooLarge:       post(`{"email":"` + strings.Repeat("a", 65<<10) + `"}`),
		http.StatusBadRequest:                  post(`{"email":` + strings.Repeat("[", 30000) + strings.Repeat("]", 30000) + `}`),
	} {
		_, in := s.dial(request)
		if got := statusFrom(t, in); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
}

func TestAFloodOfSignInsIsShedInBoundedMemoryWhileProfilesAreServed(t *testing.T) {
	t.Parallel()
	s, scrape := onSQLite(t).startWithMetrics(rig.Settings{"HASH_WORKERS": "1", "HASH_QUEUE": "4"})
	tokens := s.newCustomer(owner)
	const flood = 200
	answers := make(chan rig.Answer, flood)
	for range flood {
		go func() {
			answer, _ := s.send(rig.SignIn(owner, password))
			answers <- answer
		}()
	}
	statuses := map[int]int{}
	for range flood {
		s.expect(http.StatusOK, rig.Me(tokens.Access))
		answer := <-answers
		if statuses[answer.Status]++; answer.Status != http.StatusOK && answer.Header.Get("Retry-After") == "" {
			t.Fatalf("got %d %s with no Retry-After", answer.Status, answer.Body)
		}
	}
	if served, shed := statuses[http.StatusOK], statuses[http.StatusServiceUnavailable]; served == 0 || shed == 0 || served+shed != flood {
		t.Errorf("got the statuses %v, want some 200 and the rest 503", statuses)
	}
	// This figure never falls. Hashing the whole flood at once would take 3,800 MiB.
	if mebibytes := valueOf(t, scrape(), "go_memstats_sys_bytes") / (1 << 20); mebibytes > 256 {
		t.Errorf("the server took %.0f MiB", mebibytes)
	}
}

func TestMetricsAreServedOnTheirOwnListenerWithBoundedLabels(t *testing.T) {
	t.Parallel()
	s, scrape := onPostgres(t).startWithMetrics(nil)
	first := s.newCustomer(owner)
	s.expect(http.StatusOK, rig.SignIn(owner, password))
	s.expect(http.StatusUnauthorized, rig.SignIn(owner, "not "+password))
	s.expect(http.StatusOK, rig.Refresh(s.expect(http.StatusOK, rig.Refresh(first.Refresh, "")).Refresh, ""))
	s.smtp.Away()
	s.expect(http.StatusUnauthorized, rig.Refresh(first.Refresh, ""))
	s.expect(http.StatusNotFound, rig.Request{Route: "GET /metrics"})
	s.expect(http.StatusNotFound, rig.Request{Route: "GET /v1/made-up"})

	metrics := scrape()
	for series, want := range map[string]float64{
		`request_duration_seconds_count{route="POST /v1/auth/refresh",status="200"}`: 2,
		`sign_ins_total{outcome="ok",step="customer"}`:                               1,
		`sign_ins_total{outcome="auth.invalid_credentials",step="customer"}`:         1,
		`token_thefts_total`:            1,
		`hash_queue_length`:             0,
		`db_pool_size`:                  16,
		`oldest_unsent_webhook_seconds`: 0,
	} {
		if got := valueOf(t, metrics, "pbx_auth_"+series); got != want {
			t.Errorf("%s is %v, want %v", series, got, want)
		}
	}
	if inUse := valueOf(t, metrics, "pbx_auth_db_pool_in_use"); inUse > 16 || strings.Contains(metrics, "made-up") || strings.Contains(metrics, owner) {
		t.Errorf("the pool is overfull, or a label comes from a request:\n%s", metrics)
	}
	const age = "pbx_auth_oldest_unsent_mail_seconds"
	if valueOf(t, metrics, age) <= 0 {
		t.Error("the mail about the theft is unsent, and has no age")
	}
	s.smtp.Restore()
	await(t, "the age to fall to zero", func() bool { return valueOf(t, scrape(), age) == 0 })
}

func TestIdleConnectionsMakeRoomForNewOnes(t *testing.T) {
	t.Parallel()
	s := onSQLite(t).start(rig.Settings{"MAX_CONNECTIONS": "4"})
	for i := range 20 {
		// Monitors probe with HEAD, and stay connected.
		_, in := s.dial("HEAD /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
		status := make([]byte, len("HTTP/1.1 200"))
		if _, err := io.ReadFull(in, status); err != nil || string(status) != "HTTP/1.1 200" {
			t.Fatalf("connection %d: %q, %v", i, status, err)
		}
	}
}
