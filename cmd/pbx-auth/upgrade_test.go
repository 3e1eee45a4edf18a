package main_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"io/fs"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/cmd/internal/rig"
	"github.com/codus-nullus/pbx-auth/migrations"
)

var rewrite = flag.Bool("rewrite-format", false, "store the current format's databases anew; never do so once it is released")

const queued = "queued@example.com"

// held is what clients hold from a stored database.
type held struct {
	At       time.Time
	Customer rig.Tokens
	Admin    rig.Staff
	// Topup is the first answer to storedTopup.
	Topup string
}

func storedTopup(access string) rig.Request { return rig.Topup(access, "stored", 5000) }

// A format is named for its last migration, so a new one fails this test until its databases are stored:
//
//	.ci/with-postgres go test ./cmd/pbx-auth -run EachStoredFormat -rewrite-format
func TestEachStoredFormatStillServes(t *testing.T) {
	t.Parallel()
	for engine, deploy := range map[string]func(*testing.T) *deployment{"sqlite": onSQLite, "postgres": onPostgres} {
		steps, err := fs.Glob(migrations.Files(), engine+"/*.sql")
		if err != nil || len(steps) == 0 {
			t.Fatalf("found no migrations for %s: %v", engine, err)
		}
		for format := 1; format <= len(steps); format++ {
			stored := fmt.Sprintf("testdata/format-%d/%s", format, engine)
			t.Run(stored, func(t *testing.T) {
				t.Parallel()
				if *rewrite && format == len(steps) {
					store(t, deploy(t).prepare(nil), stored)
				}
				serveFrom(t, deploy(t).prepare(nil), stored)
			})
		}
	}
}

func serveFrom(t *testing.T, s *server, stored string) {
	dump, err := os.ReadFile(stored + ".sql")
	if err != nil {
		t.Fatalf("a migration has no stored database; run this test with -rewrite-format: %v", err)
	}
	text, err := os.ReadFile(stored + ".json")
	check(t, err)
	var h held
	check(t, json.Unmarshal(text, &h))
	check(t, os.Mkdir(filepath.Join(s.Dir, ".pbx-auth"), 0o700))
	db, _ := s.database()
	_, err = db.Exec(string(dump))
	check(t, err)
	check(t, db.Close())

	service := s.inProcessAt(h.At)
	s.expect(http.StatusOK, rig.SignIn(owner, password))
	s.expect(http.StatusOK, rig.Verify(s.challenge(), codeAt(t, h.Admin, h.At)))
	s.expect(http.StatusOK, rig.Verify(s.challenge(), h.Admin.RecoveryCodes[0]))
	s.expect(http.StatusOK, rig.Me(h.Customer.Access))
	s.replays(storedTopup(s.expect(http.StatusOK, rig.Refresh(h.Customer.Refresh, "")).Access), h.Topup)
	check(t, service.Flush(t.Context()))
	s.expect(http.StatusOK, rig.Redeem(s.link(queued), password))
}

// inProcessAt serves s's database with a clock that stands still, which the binary cannot have.
func (s *server) inProcessAt(at time.Time) *app.Service {
	smtp, err := processes.StartSMTP()
	check(s.t, err)
	service, err := app.New(s.t.Context(), app.Config{
		DataDir: filepath.Join(s.Dir, ".pbx-auth"), DatabaseURL: s.Settings["DATABASE_URL"], Secret: secret,
		PublicURL: "http://localhost", SMTPURL: smtp.URL, Clock: authtest.NewClock(at), Logger: slog.New(slog.DiscardHandler),
	})
	check(s.t, err)
	s.t.Cleanup(func() { service.Close() })
	listener := httptest.NewServer(service.Handler())
	s.t.Cleanup(listener.Close)
	s.URL, s.smtp = listener.URL, smtp
	return service
}

func store(t *testing.T, s *server, stored string) {
	h := held{At: time.Now().UTC().Truncate(time.Second)}
	service := s.inProcessAt(h.At)
	s.expect(http.StatusAccepted, rig.SignUp(owner))
	check(t, service.Flush(t.Context()))
	first := s.expect(http.StatusOK, rig.Redeem(s.link(owner), password))
	h.Customer = s.expect(http.StatusOK, rig.Refresh(first.Refresh, "")).Tokens
	h.Topup = s.expect(http.StatusCreated, storedTopup(h.Customer.Access)).Body
	staff, err := service.CreateStaff(t.Context(), admin, password, "admin")
	check(t, err)
	h.Admin = rig.Staff{UserID: staff.UserID.String(), URI: staff.Authenticator.URI, RecoveryCodes: staff.RecoveryCodes[:1]}
	s.expect(http.StatusAccepted, rig.SignUp(queued))
	check(t, service.Close())

	command := `pg_dump --schema=pbx_auth --inserts --no-owner --no-privileges --no-comments "$PBX_AUTH_DATABASE_URL"`
	if s.usesSQLite() {
		command = `sqlite3 .pbx-auth/auth.db .dump`
	}
	// Without comments, psql's own commands and settings that only some versions know.
	dump := regexp.MustCompile(`(?m)^(\s*--.*|\\.*|SET .*|)\n`).ReplaceAllString(s.shell(command), "")
	text, err := json.MarshalIndent(h, "", "  ")
	check(t, err)
	check(t, os.MkdirAll(filepath.Dir(stored), 0o755))
	check(t, os.WriteFile(stored+".sql", []byte(dump), 0o644))
	check(t, os.WriteFile(stored+".json", append(text, '\n'), 0o644))
}

func TestANewerSchemaStopsTheStartAndSaysWhy(t *testing.T) {
	onBothEngines(t, func(t *testing.T, d *deployment) {
		s := d.prepare(nil)
		contains(t, s.run("migrate"), "up to date")
		s.execute(`INSERT INTO auth.goose_db_version (version_id, is_applied) VALUES (9999, true)`)
		s.refusesToStart("schema version 9999", "newer than this build")
	})
}
