package app_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	everyColumn = "email,company_name,country,plan_tier,password_hash,user_id,account_id,owner,user_status,account_status\n"
	// Python's bcrypt made this of "correct horse battery".
	bcryptHash = "$2b$04$fawlK7klsYu4h826a/j1IefW0bs1m3AULp8yMbNyx9Mtfu27a.9bO"
)

// mover is a service that customers are moved in to and out of.
type mover struct {
	*authtest.Service
	t *testing.T
	// another opens an empty service on the same engine.
	another func(tiers ...string) mover
}

func moveOnBothStores(t *testing.T, test func(*testing.T, mover)) {
	t.Parallel()
	for _, engine := range []string{"sqlite", "postgres"} {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			var options []authtest.Option
			if engine == "postgres" {
				options = append(options, authtest.WithPool(pgtest.Pool(t)))
			}
			var open func(tiers ...string) mover
			open = func(tiers ...string) mover {
				offer := func(cfg *app.Config) { cfg.PlanTiers = append(cfg.PlanTiers, tiers...) }
				return mover{authtest.New(t, append(slices.Clip(options), offer)...), t, open}
			}
			test(t, open())
		})
	}
}

// numbered makes a short number a UUID.
func numbered(n int) string { return fmt.Sprintf("11111111-1111-4111-8111-%012d", n) }

// strangers returns more rows than an import takes at once.
func strangers(label string) string {
	var rows strings.Builder
	for i := range 600 {
		fmt.Fprintf(&rows, "%s%d@example.org,Stranger,LT,starter\n", label, i)
	}
	return rows.String()
}

func (m mover) try(file string, dryRun bool) (report app.ImportReport, remarks []string, err error) {
	report, err = m.ImportFile(m.t.Context(), strings.NewReader(file), app.ImportOptions{
		DryRun: dryRun, Remark: func(line int, text string) { remarks = append(remarks, fmt.Sprint(line, ": ", text)) },
	})
	return report, remarks, err
}

func (m mover) imports(file string, want app.ImportReport, wantRemarks ...string) {
	m.t.Helper()
	if report, remarks, err := m.try(file, false); err != nil || report != want || !slices.Equal(remarks, wantRemarks) {
		m.t.Fatalf("got %+v, %q, %v; want %+v, %q", report, remarks, err, want, wantRemarks)
	}
}

// refuses expects these remarks on bad rows, and no change.
func (m mover) refuses(file string, want ...string) {
	m.t.Helper()
	before := m.exported("")
	report, remarks, err := m.try(file, false)
	if !errors.Is(err, domain.ErrValidation) || report.Bad != len(want) || !slices.Equal(remarks, want) {
		m.t.Errorf("got %+v, %v and\n%s\nwant\n%s", report, err, strings.Join(remarks, "\n"), strings.Join(want, "\n"))
	}
	m.stillExports(before)
}

func (m mover) exported(format string) string {
	m.t.Helper()
	var file strings.Builder
	m.succeeds(m.ExportFile(m.t.Context(), &file, format))
	return file.String()
}

func (m mover) stillExports(want string) {
	m.t.Helper()
	if got := m.exported(""); got != want {
		m.t.Errorf("the export is\n%.2000s\nwant\n%.2000s", got, want)
	}
}

// rows returns what is stored, by the part of the address before the @.
func (m mover) rows() map[string]domain.CustomerRow {
	m.t.Helper()
	rows := map[string]domain.CustomerRow{}
	m.succeeds(m.ExportCustomers(m.t.Context(), func(row domain.CustomerRow) error {
		name, _, _ := strings.Cut(row.Email, "@")
		rows[name] = row
		return nil
	}))
	return rows
}

func (m mover) signsIn(email, password string) {
	m.t.Helper()
	if _, err := m.SignIn(m.t.Context(), email, password); err != nil {
		m.t.Errorf("%s cannot sign in: %v", email, err)
	}
}

func (m mover) succeeds(err error) {
	m.t.Helper()
	if err != nil {
		m.t.Fatal(err)
	}
}
