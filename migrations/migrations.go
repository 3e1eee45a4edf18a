// Package migrations embeds the schema of each engine as goose migrations.
// A released file is never edited: a change is a new file in both folders.
package migrations

import "embed"

//go:embed postgres/*.sql sqlite/*.sql
var files embed.FS

// Files returns the folders "postgres" and "sqlite". In the first, "auth."
// stands for the configured schema.
func Files() embed.FS { return files }
