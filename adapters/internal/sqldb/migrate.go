package sqldb

import (
	"context"
	"database/sql"
	"fmt"
	"io/fs"
	"path"
	"testing/fstest"

	"github.com/pressly/goose/v3"

	"github.com/codus-nullus/pbx-auth/migrations"
)

// Migrate applies the migrations of one folder, each passed through qualify. It
// refuses a database that a newer release has migrated.
func Migrate(ctx context.Context, db *sql.DB, dialect goose.Dialect, folder string, qualify func(string) string) error {
	names, err := fs.Glob(migrations.Files(), folder+"/*.sql")
	if err != nil {
		return err
	}
	files := fstest.MapFS{}
	for _, name := range names {
		text, err := migrations.Files().ReadFile(name)
		if err != nil {
			return err
		}
		files[path.Base(name)] = &fstest.MapFile{Data: []byte(qualify(string(text)))}
	}
	provider, err := goose.NewProvider(dialect, db, files,
		goose.WithTableName(qualify("auth.goose_db_version")), goose.WithDisableGlobalRegistry(true))
	if err != nil {
		return err
	}
	found, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("read the schema version: %w", err)
	}
	if found > known {
		return fmt.Errorf("the database has schema version %d, which is newer than this build's %d: run the newer release", found, known)
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("migrate: %w", err)
	}
	return nil
}
