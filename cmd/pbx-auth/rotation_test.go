package main_test

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

func (s *server) publishedKeys() (ids []string) {
	s.t.Helper()
	var published jose.JSONWebKeySet
	check(s.t, json.Unmarshal([]byte(s.expect(http.StatusOK, rig.Request{Route: "GET /.well-known/jwks.json"}).Body), &published))
	for _, key := range published.Keys {
		ids = append(ids, key.KeyID)
	}
	return ids
}

// keys runs a keys command, and returns each key's id by its state.
func (s *server) keys(args ...string) map[string]string {
	s.t.Helper()
	ids := map[string]string{}
	for _, line := range strings.Split(strings.TrimSpace(s.run(append([]string{"keys"}, args...)...)), "\n")[1:] {
		fields := strings.Fields(line)
		ids[fields[1]] = fields[0]
	}
	return ids
}

func signerOf(t *testing.T, accessToken string) string {
	t.Helper()
	token, err := jose.ParseSignedCompact(accessToken, []jose.SignatureAlgorithm{jose.ES256})
	check(t, err)
	return token.Signatures[0].Header.KeyID
}

func TestARotatedKeyIsPublishedBeforeItSignsAndTheOldOneStays(t *testing.T) {
	t.Parallel()
	replicas := onPostgres(t).startAtOnce(2)
	a, b := replicas[0], replicas[1]
	old := a.newCustomer(owner)
	before, rotated := a.keys("list"), a.keys("rotate")
	if before["signing"] != signerOf(t, old.Access) || rotated["signing"] != before["signing"] {
		t.Fatalf("the keys were %v and are %v, want the signer unchanged", before, rotated)
	}
	for _, s := range replicas {
		await(t, "the next key to be published", func() bool { return slices.Contains(s.publishedKeys(), rotated["next"]) })
	}
	early := b.expect(http.StatusOK, rig.Refresh(old.Refresh, ""))

	a.execute(`UPDATE auth.signing_keys SET signs_from = signs_from - interval '1 minute'; UPDATE auth.key_version SET version = version + 1`)
	late := b.expect(http.StatusOK, rig.Refresh(early.Refresh, ""))
	if signerOf(t, early.Access) != before["signing"] || signerOf(t, late.Access) != rotated["next"] {
		t.Errorf("%s signed and then %s, with the keys %v", signerOf(t, early.Access), signerOf(t, late.Access), rotated)
	}
	a.expect(http.StatusOK, rig.Me(late.Access))
	a.expect(http.StatusOK, rig.Me(old.Access))
	if after := a.keys("list"); after["retiring"] != before["signing"] {
		t.Errorf("the keys are %v, want %s retiring", after, before["signing"])
	}
}

func TestARevokedKeyIsRefusedByEveryReplicaAndClientsGoOnByRefreshing(t *testing.T) {
	t.Parallel()
	replicas := onPostgres(t).startAtOnce(2)
	a, b := replicas[0], replicas[1]
	old := a.newCustomer(owner)
	b.expect(http.StatusOK, rig.Me(old.Access))
	if _, err := a.Run("", "keys", "revoke", "no-such-key"); err == nil {
		t.Error("revoking an unknown key succeeded")
	}

	after := a.keys("revoke", signerOf(t, old.Access))
	for _, s := range replicas {
		s.refuses(http.StatusUnauthorized, "auth.token_invalid", rig.Me(old.Access))
		await(t, "the replacement alone to be published", func() bool { return slices.Equal(s.publishedKeys(), []string{after["signing"]}) })
	}
	b.expect(http.StatusOK, rig.Me(a.expect(http.StatusOK, rig.Refresh(old.Refresh, "")).Access))
}

func TestChangingTheSecretOneReplicaAtATimeSignsNobodyOut(t *testing.T) {
	t.Parallel()
	const next = "the second secret, made up for these tests"
	d := onPostgres(t)
	replicas := d.startAtOnce(2)
	a, b := replicas[0], replicas[1]
	first, staff := a.newCustomer(owner), a.newAdmin()
	topup := rig.Topup(first.Access, "key", 5000)
	answer, tokens := a.expect(http.StatusCreated, topup), first
	d.smtp.Away()
	a.expect(http.StatusAccepted, rig.SignUp("queued@example.com"))

	for _, settings := range []rig.Settings{{"SECRET": next, "OLD_SECRETS": secret}, {"OLD_SECRETS": ""}} {
		for _, restarted := range replicas {
			restarted.restart(settings)
			for _, s := range replicas {
				s.expect(http.StatusOK, rig.Me(tokens.Access))
				s.replays(topup, answer.Body)
				tokens = s.expect(http.StatusOK, rig.Refresh(tokens.Refresh, "")).Tokens
			}
		}
	}
	b.expect(http.StatusOK, rig.Verify(a.challenge(), codeAt(t, staff, time.Now())))
	d.smtp.Restore()
	b.expect(http.StatusOK, rig.Redeem(b.link("queued@example.com"), password))
	d.prepare(nil).refusesToStart("PBX_AUTH_SECRET")
}
