package main_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

func TestResettingTheSecondFactorLetsALockedOutAdminBackIn(t *testing.T) {
	onBothEngines(t, func(t *testing.T, d *deployment) {
		s := d.start(nil)
		lost := s.newAdmin()
		before := s.expect(http.StatusOK, rig.Verify(s.challenge(), lost.RecoveryCodes[0]))
		for range 2 {
			challenge := s.challenge()
			for range 5 {
				s.refuses(http.StatusUnauthorized, "auth.totp_invalid", rig.Verify(challenge, "12345"))
			}
		}
		s.refuses(http.StatusTooManyRequests, "rate_limited", rig.Verify(s.challenge(), codeAt(t, lost, time.Now())))

		var fresh rig.Staff
		check(t, json.Unmarshal([]byte(s.run("staff", "reset-2fa", "--email", admin, "--json")), &fresh))
		s.expect(http.StatusUnauthorized, rig.Me(before.Access))
		challenge := s.challenge()
		s.refuses(http.StatusUnauthorized, "auth.totp_invalid", rig.Verify(challenge, lost.RecoveryCodes[1]))
		s.expect(http.StatusOK, rig.Verify(challenge, codeAt(t, fresh, time.Now())))
	})
}

func TestAPasswordIsReadAsAnyEditorSavesIt(t *testing.T) {
	t.Parallel()
	const typed = " slaptažodis su tarpais "
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(typed + "\r\n")
	check(t, err)
	s := onSQLite(t).start(nil)
	for i, saved := range []string{typed, typed + "\n", typed + "\r\n", "\ufeff" + typed + "\r\n", utf16} {
		email := fmt.Sprintf("admin-%d@example.com", i)
		_, err := s.CreateAdmin(email, saved)
		check(t, err)
		s.expect(http.StatusOK, rig.AdminSignIn(email, typed))
	}
}

func TestStaffCommandsSayWhyTheyRefuse(t *testing.T) {
	t.Parallel()
	s := onSQLite(t).prepare(nil)
	create := func(email, role string) []string {
		return []string{"staff", "create", "--email", email, "--role", role, "--password-stdin"}
	}
	shown, err := s.Run(password, create(admin, "support")...)
	check(t, err)
	contains(t, shown, "otpauth://totp/", "Recovery codes")

	for _, c := range []struct {
		stdin string
		args  []string
		want  string
	}{
		{password, create(admin, "admin"), "already"},
		{password, create(owner, "customer"), "role"},
		{password, create("owner", "admin"), "email"},
		{"short", create(owner, "admin"), "12"},
		{password + "\nand more\n", create(owner, "admin"), "one line"},
		{password, []string{"staff", "create", "--email", owner, "--role", "admin"}, "--password-stdin"},
		{"", []string{"staff", "reset-2fa", "--email", owner}, "staff"},
		{"", []string{"staff", "remove"}, "unknown command"},
	} {
		if _, err := s.Run(c.stdin, c.args...); err == nil {
			t.Errorf("%v succeeded", c.args)
		} else {
			contains(t, err.Error()[len("pbx-auth staff"):], "exit status 1", c.want)
		}
	}
}
