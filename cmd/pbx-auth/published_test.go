package main_test

import (
	"bufio"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

// The requests of the platform's published page, with shell variables where it has placeholders.
const (
	curlPost    = `curl -X POST -H 'content-type: application/json' `
	curlBearer  = ` -H "authorization: Bearer $ACCESS"`
	curlSignUp  = curlPost + `$API/v1/signup -d '{"email": "owner@example.com", "company_name": "Acme Ltd", "country": "LT", "plan_tier": "starter"}'`
	curlRedeem  = curlPost + `$API/v1/auth/magic-link/redeem -d '{"token": "'"$LINK"'", "password": "'"$PASSWORD"'"}'`
	curlSignIn  = curlPost + `$API/v1/auth/sign-in -d '{"email": "owner@example.com", "password": "'"$PASSWORD"'"}'`
	curlAdmin   = curlPost + `$API/v1/auth/admin/sign-in -d '{"email": "admin@example.com", "password": "'"$PASSWORD"'"}'`
	curlVerify  = curlPost + `$API/v1/auth/admin/2fa/verify -d '{"challenge_id": "'"$CHALLENGE"'", "code": "'"$CODE"'"}'`
	curlMe      = `curl $API/v1/me` + curlBearer
	curlRefresh = curlPost + `$API/v1/auth/refresh -d '{ "refresh_token": "'"$REFRESH"'" }'`
	curlTopup   = curlPost + `$API/v1/payments/topup` + curlBearer + ` -H 'idempotency-key: 9b5c2e3a-4d7e-4f8a-9b6c-1a2b3c4d5e6f'` +
		` -d '{"amount_minor": '"$AMOUNT"', "currency": "EUR", "save_card": true}'`
	curlSignOut = `curl -X POST $API/v1/auth/sign-out` + curlBearer
)

// curl runs a command, and expects a status and each of words in the body.
func (s *server) curl(command string, variables []string, status int, words ...string) rig.Answer {
	s.t.Helper()
	out := s.shell(command+" --silent --show-error --include --raw --noproxy '*'", append([]string{"API=" + s.URL, "PASSWORD=" + password}, variables...)...)
	response, err := http.ReadResponse(bufio.NewReader(strings.NewReader(out)), nil)
	check(s.t, err)
	defer response.Body.Close()
	answer, err := rig.ReadAnswer(response)
	if err != nil || answer.Status != status {
		s.t.Fatalf("%s: got %s %v, want %d", command, out, err, status)
	}
	contains(s.t, answer.Body, words...)
	return answer
}

func set(variables ...string) []string { return variables }

func TestThePublishedExamplesWork(t *testing.T) { onBothEngines(t, followThePublishedPage) }

func TestThePublishedExamplesWorkThroughPgBouncer(t *testing.T) {
	t.Parallel()
	followThePublishedPage(t, throughPgBouncer(t))
}

func followThePublishedPage(t *testing.T, d *deployment) {
	needs(t, "curl")
	const problem = `"urn:codus-nullus:pbx-billing:problem:`
	s := d.start(rig.Settings{"LOG_LEVEL": "debug"})

	s.curl(curlSignUp, nil, http.StatusAccepted, `"signup_id"`)
	link := s.link(owner)
	first := s.curl(curlRedeem, set("LINK="+link), http.StatusOK, `"expires_in":900`)
	s.curl(curlRedeem, set("LINK="+link), http.StatusUnauthorized, problem+"auth.magic_link_invalid")
	s.curl(curlSignIn, set("PASSWORD=not "+password), http.StatusUnauthorized, problem+"auth.invalid_credentials")
	second := s.curl(curlSignIn, nil, http.StatusOK, `"expires_in":900`)
	s.curl(curlMe, set("ACCESS="+second.Access), http.StatusOK, owner, "Acme Ltd", `["customer"]`)
	third := s.curl(curlRefresh, set("REFRESH="+second.Refresh), http.StatusOK, `"expires_in":900`)
	access := "ACCESS=" + third.Access
	topup := s.curl(curlTopup, set(access, "AMOUNT=5000"), http.StatusCreated, `"status":"requested"`, `"amount_minor":5000`)
	s.curl(curlTopup, set(access, "AMOUNT=5000"), http.StatusCreated, topup.Body)
	s.curl(curlTopup, set(access, "AMOUNT=5001"), http.StatusConflict, problem+"idempotency.conflict")
	s.curl(curlSignOut, set(access), http.StatusNoContent)
	s.curl(curlMe, set(access), http.StatusUnauthorized, problem+"auth.token_invalid")
	s.curl(curlRefresh, set("REFRESH="+third.Refresh), http.StatusUnauthorized, problem+"auth.token_invalid")
	s.curl(curlMe, set("ACCESS="+first.Access), http.StatusOK, owner)

	staff := s.newAdmin()
	challenge := s.curl(curlAdmin, nil, http.StatusOK, `"expires_in":300`).ChallengeID
	s.curl(curlVerify, set("CHALLENGE="+challenge, "CODE=12345"), http.StatusUnauthorized, problem+"auth.totp_invalid")
	verified := s.curl(curlVerify, set("CHALLENGE="+challenge, "CODE="+codeAt(t, staff, time.Now())), http.StatusOK, `"expires_in":900`)
	s.curl(curlMe, set("ACCESS="+verified.Access), http.StatusOK, staff.UserID, `["admin"]`)

	s.awaitEmptyQueue()
	check(t, s.Stop())
	hidden := []string{password, secret, challenge, first.Access, first.Refresh, second.Access, second.Refresh, third.Refresh, verified.Access, verified.Refresh}
	if d.usesSQLite() {
		if files, _ := filepath.Glob(filepath.Join(s.Dir, ".pbx-auth", "mail", "*.eml")); len(files) != 1 {
			t.Errorf("got the mail files %v, want one", files)
		}
	} else {
		hidden = append(hidden, link)
		if files, _ := os.ReadDir(s.Dir); len(files) != 0 {
			t.Errorf("a replica on PostgreSQL wrote %v", files)
		}
	}
	contains(t, s.Log(), `"route":"POST /v1/auth/refresh"`, `"request_id"`)
	for _, text := range hidden {
		if strings.Contains(s.Log(), text) {
			t.Errorf("the log holds %q", text)
		}
	}
}
