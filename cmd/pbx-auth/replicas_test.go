package main_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

func (d *deployment) startAtOnce(n int) []*server {
	d.t.Helper()
	var starts errgroup.Group
	replicas := make([]*server, n)
	for i := range replicas {
		replicas[i] = d.prepare(nil)
		starts.Go(replicas[i].Start)
	}
	check(d.t, starts.Wait())
	return replicas
}

func TestFiveReplicasStartOnAnEmptyDatabaseAndShareOneKey(t *testing.T) {
	t.Parallel()
	replicas := onPostgres(t).startAtOnce(5)
	tokens := replicas[0].newCustomer(owner)
	for _, s := range replicas {
		s.expect(http.StatusOK, rig.Me(tokens.Access))
		if keys := s.publishedKeys(); len(keys) != 1 {
			t.Errorf("got the keys %v, want one", keys)
		}
	}
}

func TestReplicasAreOneService(t *testing.T) {
	t.Parallel()
	actAsOne(t, onPostgres(t))
}

func TestReplicasAreOneServiceThroughPgBouncer(t *testing.T) {
	t.Parallel()
	actAsOne(t, throughPgBouncer(t))
}

func actAsOne(t *testing.T, d *deployment) {
	replicas := d.startAtOnce(3)
	a, b, c := replicas[0], replicas[1], replicas[2]

	const signups = 12
	for i := range signups {
		replicas[i%3].expect(http.StatusAccepted, rig.SignUp(fmt.Sprintf("owner-%d@example.com", i)))
	}
	a.awaitEmptyQueue()
	for i := range signups {
		if mails := d.smtp.MailsTo(fmt.Sprintf("owner-%d@example.com", i)); len(mails) != 1 {
			t.Errorf("signup %d got %d mails, want 1", i, len(mails))
		}
	}

	a.expect(http.StatusAccepted, rig.SignUp(owner))
	redeem := rig.Redeem(a.link(owner), password)
	first := b.expect(http.StatusOK, redeem)
	c.refuses(http.StatusUnauthorized, "auth.magic_link_invalid", redeem)

	topup := rig.Topup(first.Access, "key", 5000)
	b.replays(topup, a.expect(http.StatusCreated, topup).Body)

	second := a.expect(http.StatusOK, rig.Refresh(first.Refresh, "lost"))
	if again := b.expect(http.StatusOK, rig.Refresh(first.Refresh, "lost")); again.Refresh != second.Refresh {
		t.Error("a retried refresh got another successor")
	}
	third := c.expect(http.StatusOK, rig.Refresh(second.Refresh, ""))
	a.refuses(http.StatusUnauthorized, "auth.token_invalid", rig.Refresh(first.Refresh, ""))
	b.expect(http.StatusUnauthorized, rig.Me(third.Access))

	session := a.expect(http.StatusOK, rig.SignIn(owner, password))
	c.expect(http.StatusOK, rig.Me(session.Access))
	b.expect(http.StatusNoContent, rig.SignOut(session.Access))
	c.expect(http.StatusUnauthorized, rig.Me(session.Access))

	code := codeAt(t, a.newAdmin(), time.Now())
	b.expect(http.StatusOK, rig.Verify(a.challenge(), code))
	c.refuses(http.StatusUnauthorized, "auth.totp_invalid", rig.Verify(b.challenge(), code))

	for i := range 10 {
		replicas[i%2].expect(http.StatusUnauthorized, rig.SignIn(owner, "not "+password))
	}
	c.refuses(http.StatusTooManyRequests, "rate_limited", rig.SignIn(owner, password))
}
