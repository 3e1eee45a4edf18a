package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"log"
	"net/url"
	"strings"
)

// supabasePaths signs the peer's sessions up, and returns its counterparts of our paths.
func (b *bench) supabasePaths() ([]path, error) {
	base, err := url.Parse(strings.TrimRight(b.supabase, "/"))
	if err != nil || base.Scheme != "http" || base.Port() == "" {
		return nil, errors.New("-supabase must be like http://127.0.0.1:9999")
	}
	b.report.idle[peer] = residentMiB(b.supabasePID)
	log.Printf("%s: signing %d up", peer, b.sessions)
	cs := &clients{
		routes: routes{me: base.Path + "/user", refresh: base.Path + "/token?grant_type=refresh_token", signIn: base.Path + "/token?grant_type=password"},
		all:    make([]client, b.sessions), workers: b.connections,
	}
	run := strings.ToLower(rand.Text()[:8])
	err = once(base.Host, b.connections, b.sessions, func(c *conn, i int) error {
		cs.all[i].email = run + seededEmail(i)
		return cs.all[i].start(c, base.Path+"/signup")
	})
	if err != nil {
		return nil, fmt.Errorf("sign up at Supabase Auth, which must confirm by itself and have no rate limits: %w", err)
	}
	at := func(name string, do step) path {
		return path{system: peer, name: name, addr: base.Host, workers: b.connections, step: do, pid: b.supabasePID}
	}
	return []path{at(pathMe, cs.me), at(pathRefresh, cs.refresh), at(pathSignIn, cs.signIn)}, nil
}
