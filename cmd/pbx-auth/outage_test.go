package main_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

func TestADatabaseOutageIsA503UntilItIsOver(t *testing.T) {
	t.Parallel()
	for name, begin := range map[string]func(*rig.Proxy){"down": (*rig.Proxy).Away, "silent": (*rig.Proxy).BlackHole} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := onPostgres(t)
			network := d.behindProxy()
			s := d.start(nil)
			tokens := s.newCustomer(owner)
			refresh, topup := rig.Refresh(tokens.Refresh, "key"), rig.Topup(tokens.Access, "key", 5000)

			begin(network)
			var callers sync.WaitGroup
			for _, request := range []rig.Request{
				{Route: "GET /readyz"}, rig.Me(tokens.Access), refresh, topup, rig.SignOut(tokens.Access),
				rig.SignUp("another@example.com"), rig.Redeem("a-link", password), rig.SignIn(owner, password), rig.Verify("a-challenge", "123456"),
			} {
				callers.Go(func() {
					answer, err := s.send(request)
					if err != nil || answer.Status != http.StatusServiceUnavailable || answer.Problem != "unavailable" || answer.Header.Get("Retry-After") == "" {
						t.Errorf("%s: got %d %s %v, want 503 with Retry-After", request.Route, answer.Status, answer.Body, err)
					}
				})
			}
			callers.Wait()
			s.expect(http.StatusOK, rig.Request{Route: "GET /healthz"})

			network.Restore()
			await(t, "/readyz to recover", s.Ready)
			s.expect(http.StatusOK, refresh)
			s.expect(http.StatusCreated, topup)
		})
	}
}

func (s *server) expectOneMail() {
	s.t.Helper()
	s.awaitEmptyQueue()
	if mails := s.smtp.MailsTo(owner); len(mails) != 1 {
		s.t.Fatalf("got %d mails, want 1", len(mails))
	}
	s.expect(http.StatusOK, rig.Redeem(s.link(owner), password))
}

// signUpWhileSMTPHangs returns when the mail is being sent.
func (s *server) signUpWhileSMTPHangs() {
	s.t.Helper()
	s.smtp.BlackHole()
	s.expect(http.StatusAccepted, rig.SignUp(owner))
	await(s.t, "the send to begin", func() bool { return s.smtp.Connections() > 0 })
}

func (s *server) awaitLog(word string) {
	s.t.Helper()
	await(s.t, "the log to say "+word, func() bool { return strings.Contains(s.Log(), word) })
}

func TestMailArrivesOnceWhenSMTPComesBack(t *testing.T) {
	t.Parallel()
	s := onPostgres(t).start(nil)
	s.smtp.Away()
	s.expect(http.StatusAccepted, rig.SignUp(owner))
	s.awaitLog("SMTP " + s.smtp.Addr)
	s.smtp.Restore()
	s.expectOneMail()
}

func TestASendThatHangsIsGivenUpAndArrivesOnceLater(t *testing.T) {
	t.Parallel()
	s := onPostgres(t).start(nil)
	s.signUpWhileSMTPHangs()
	s.smtp.Strand()
	s.smtp.Restore()
	s.awaitLog("SMTP " + s.smtp.Addr)
	s.expectOneMail()
}

func TestMailGoesAfterItsProcessIsKilledMidSend(t *testing.T) {
	t.Parallel()
	s := onPostgres(t).start(nil)
	s.signUpWhileSMTPHangs()
	s.Kill()
	s.smtp.Restore()
	// As if 45 seconds had passed.
	s.execute(`UPDATE auth.river_job SET attempted_at = attempted_at - interval '45 s'; DELETE FROM auth.river_leader`)
	check(t, s.Start())
	s.expectOneMail()
}

func TestAReplicaRecoversFromConnectionsThatWentSilent(t *testing.T) {
	t.Parallel()
	d := onPostgres(t)
	network := d.behindProxy()
	s := d.start(nil)
	s.newCustomer("before@example.com")
	network.Strand()
	await(t, "a signup to be accepted", func() bool {
		answer, _ := s.send(rig.SignUp(owner))
		return answer.Status == http.StatusAccepted
	})
	s.link(owner)
}

func TestAStartWhoseConnectionsGoSilentFailsAndDoesNotHang(t *testing.T) {
	t.Parallel()
	d := onPostgres(t)
	direct := d.prepare(nil)
	direct.run("migrate")
	db, _ := direct.database()
	defer db.Close()
	blocker, err := db.Begin()
	check(t, err)
	defer func() { _ = blocker.Rollback() }()
	_, err = blocker.Exec(`LOCK TABLE pbx_auth.goose_db_version`)
	check(t, err)

	network := d.behindProxy()
	s, started := d.prepare(nil), make(chan error, 1)
	go func() { started <- s.Start() }()
	await(t, "the start to reach the locked table", func() (waiting bool) {
		check(t, db.QueryRow(`SELECT count(*) > 0 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`).Scan(&waiting))
		return waiting
	})
	network.Strand()
	contains(t, fmt.Sprint(<-started), "exit status 1", "The database is not answering")
}
