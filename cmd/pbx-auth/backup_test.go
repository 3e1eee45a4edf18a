package main_test

import (
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
)

// documented returns the first commands under a heading of the operator's manual.
func documented(t *testing.T, heading string) string {
	t.Helper()
	page, err := os.ReadFile("../../docs/operations.md")
	check(t, err)
	_, section, _ := strings.Cut(string(page), "### "+heading+"\n")
	_, block, _ := strings.Cut(section, "```sh\n")
	commands, _, found := strings.Cut(block, "```")
	if !found {
		t.Fatalf("the manual has no commands under %q", heading)
	}
	return commands
}

func TestTheManualsBackupRestores(t *testing.T) {
	onBothEngines(t, func(t *testing.T, d *deployment) {
		engine, program := "PostgreSQL", "pg_dump"
		if d.usesSQLite() {
			engine, program = "SQLite", "sqlite3"
		}
		needs(t, program)
		s := d.start(nil)
		tokens, staff := s.newCustomer(owner), s.newAdmin()
		topup := rig.Topup(tokens.Access, "key", 5000)
		first := s.expect(http.StatusCreated, topup)

		s.shell(documented(t, "Back up "+engine))
		later := s.newCustomer("later@example.com")
		s.Kill()
		if !d.usesSQLite() {
			s.Settings["DATABASE_URL"] = pgtest.URL(t)
		}
		s.shell(documented(t, "Restore "+engine))
		check(t, s.Start())

		s.replays(topup, first.Body)
		s.expect(http.StatusOK, rig.Refresh(tokens.Refresh, ""))
		s.expect(http.StatusOK, rig.SignIn(owner, password))
		s.expect(http.StatusOK, rig.Verify(s.challenge(), codeAt(t, staff, time.Now())))
		s.expect(http.StatusUnauthorized, rig.Me(later.Access))
		s.newCustomer("after@example.com")
	})
}
