package httpapi_test

import (
	"database/sql"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/jackc/pgx/v5/stdlib"
)

// dump returns every value in every table, the job queue's too. Bytes come as they are, and each
// run of base64 or hex is added decoded, so that an encoding cannot pass for secrecy.
func (w *world) dump() string {
	w.t.Helper()
	var db *sql.DB
	tables := `SELECT name FROM sqlite_master WHERE type = 'table'`
	if w.config.Pool == nil {
		// The harness keeps its file in one of the test's temporary folders.
		files := must(filepath.Glob(filepath.Join(w.t.TempDir(), "..", "*", "auth.db")))
		db = must(sql.Open("sqlite", files[0]))
	} else {
		db = stdlib.OpenDBFromPool(w.config.Pool)
		tables = `SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname = '` + w.config.Schema + `'`
	}
	defer db.Close()

	var out strings.Builder
	for _, table := range w.values(db, tables) {
		fmt.Fprintln(&out, table, strings.Join(w.values(db, "SELECT * FROM "+table), "\n"))
	}
	for _, run := range regexp.MustCompile(`[\w+/-]{16,}`).FindAllString(out.String(), -1) {
		for _, decode := range []func(string) ([]byte, error){base64.RawStdEncoding.DecodeString, base64.RawURLEncoding.DecodeString, hex.DecodeString} {
			decoded, _ := decode(run) // What decodes before an error counts too.
			out.Write(decoded)
		}
	}
	return out.String()
}

func (w *world) values(db *sql.DB, query string) (values []string) {
	w.t.Helper()
	rows := must(db.Query(query))
	defer rows.Close()
	cells := make([]any, len(must(rows.Columns())))
	for i := range cells {
		cells[i] = new(sql.NullString)
	}
	for rows.Next() {
		if err := rows.Scan(cells...); err != nil {
			w.t.Fatal(err)
		}
		for _, cell := range cells {
			values = append(values, cell.(*sql.NullString).String)
		}
	}
	if err := rows.Err(); err != nil {
		w.t.Fatal(err)
	}
	return values
}
