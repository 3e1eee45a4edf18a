package sqlstore

import (
	"cmp"
	"context"
	"hash/maphash"
	"maps"
	"slices"

	"github.com/codus-nullus/pbx-auth/adapters/internal/sqldb"
)

var (
	selectNotes  = newBulk(`SELECT id, note FROM pbx_auth_notes WHERE id IN (`, 1, `)`)
	saveNotes    = newBulk(`INSERT INTO pbx_auth_notes (id, note) VALUES `, 2, ` ON CONFLICT (id) DO UPDATE SET note = excluded.note`)
	replaceNotes = newBulk(`REPLACE INTO pbx_auth_notes (id, note) VALUES `, 2, ``)
)

type bulkKey struct{}

// bulkState is what one call of WithNotes keeps in its context.
type bulkState struct {
	seed maphash.Seed
	// added counts new rows by table.
	added map[string]int
}

// WithNotes implements ports.TransferStore. The table is made and dropped within
// the transaction, so a pooler's next client never sees it.
func (s *Store) WithNotes(ctx context.Context, fn func(context.Context) error) error {
	ctx = context.WithValue(ctx, bulkKey{}, bulkState{seed: maphash.MakeSeed(), added: map[string]int{}})
	return s.db.Transact(ctx, func(ctx context.Context) error {
		// Not held back: a statement cannot be prepared before its table exists.
		setUp := []sqldb.Statement{{SQL: `CREATE TEMPORARY TABLE pbx_auth_notes (id ` + cmp.Or(s.dialect.Int64, "INTEGER") + ` PRIMARY KEY, note TEXT)`}}
		for _, sql := range s.dialect.Bulk {
			setUp = append(setUp, sqldb.Statement{SQL: sql})
		}
		if err := s.db.Run(ctx, setUp...); err != nil {
			return err
		}
		if err := fn(ctx); err != nil {
			return err
		}
		return s.db.Send(ctx, `DROP TABLE pbx_auth_notes`)
	})
}

// noteIDs numbers keys by their hash, which makes the table a fraction of the
// size. Among a million keys two collide once in 37 million runs, and the seed
// is new each time, so nobody can choose keys that do.
func noteIDs(ctx context.Context, keys []string) (map[int64]string, error) {
	state, ok := ctx.Value(bulkKey{}).(bulkState)
	if !ok {
		return nil, sqldb.ErrNoTransaction
	}
	byID := make(map[int64]string, len(keys))
	for _, key := range keys {
		byID[int64(maphash.String(state.seed, key))] = key //nolint:gosec // Any 64 bits will do.
	}
	return byID, nil
}

// Notes implements ports.TransferStore.
func (s *Store) Notes(ctx context.Context, keys []string) (map[string]string, error) {
	type note struct {
		id   int64
		text string
	}
	byID, err := noteIDs(ctx, keys)
	if err != nil {
		return nil, err
	}
	found, err := lookUp(ctx, s.db, selectNotes, func(n *note) []any { return []any{&n.id, &n.text} }, slices.Sorted(maps.Keys(byID)))
	notes := make(map[string]string, len(found))
	for _, n := range found {
		notes[byID[n.id]] = n.text
	}
	return notes, err
}

// SaveNotes implements ports.TransferStore.
func (s *Store) SaveNotes(ctx context.Context, notes map[string]string) error {
	byID, err := noteIDs(ctx, slices.Collect(maps.Keys(notes)))
	if err != nil {
		return err
	}
	args := make([]any, 0, 2*len(byID))
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		args = append(args, id, notes[byID[id]])
	}
	save := saveNotes
	if s.dialect.Replace {
		save = replaceNotes
	}
	return s.db.Run(ctx, save.statements(args, nil)...)
}
