package main

import (
	"net/http"
	"net/http/httptest"
	"testing"
	"time"
)

func TestAWrongAnswerIsNeverThroughput(t *testing.T) {
	for name, handler := range map[string]http.HandlerFunc{
		"a refusal": func(w http.ResponseWriter, _ *http.Request) {
			http.Error(w, "user1@example.com", http.StatusUnauthorized)
		},
		"another's answer": func(w http.ResponseWriter, _ *http.Request) { http.Error(w, "user2@example.com", http.StatusOK) },
		"the same refresh token": func(w http.ResponseWriter, _ *http.Request) {
			http.Error(w, `{"access_token":"a","refresh_token":"spent"}`, http.StatusOK)
		},
	} {
		server := httptest.NewServer(handler)
		cs := &clients{routes: routes{me: "/", refresh: "/"}, all: []client{{email: "user1@example.com", refresh: "spent"}}, workers: 1}
		for _, do := range []step{cs.me, cs.refresh} {
			var r result
			for r.errors+r.answers == 0 {
				r = path{addr: server.Listener.Addr().String(), workers: 1, step: do}.drive(time.Millisecond)
			}
			if r.rate != 0 {
				t.Errorf("%s counted: %+v", name, r)
			}
		}
		server.Close()
	}
}

func TestWorkersShareEverySessionAndNoneTwice(t *testing.T) {
	cs := &clients{all: make([]client, 10), workers: 4}
	owner := map[*client]int{}
	for worker := range cs.workers {
		for turn := range 6 {
			who := cs.of(worker, turn)
			if other, taken := owner[who]; taken && other != worker {
				t.Fatalf("workers %d and %d share a session", other, worker)
			}
			owner[who] = worker
		}
	}
	if len(owner) != len(cs.all) {
		t.Errorf("%d of %d sessions are used", len(owner), len(cs.all))
	}
}
