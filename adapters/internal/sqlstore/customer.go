package sqlstore

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/adapters/internal/sqldb"
	"github.com/codus-nullus/pbx-auth/domain"
)

// bulkSize is how many keys go in one statement. SQLite's driver binds
// parameters in quadratic time, so more would be slower.
const bulkSize = 16

// bulk is a statement in two sizes, so that the engines have only two to prepare.
type bulk struct {
	one, many string
	// width is how many parameters an item has.
	width int
}

// newBulk puts a list of items between before and after.
func newBulk(before string, width int, after string) bulk {
	params := make([]string, bulkSize*width)
	for i := range params {
		params[i] = "$" + strconv.Itoa(i+1)
	}
	var items []string
	for item := range slices.Chunk(params, width) {
		items = append(items, "("+strings.Join(item, ", ")+")")
	}
	return bulk{one: before + items[0] + after, many: before + strings.Join(items, ", ") + after, width: width}
}

func (b bulk) statements(args []any, each func(sqldb.Row) error) (all []sqldb.Statement) {
	for len(args) > 0 {
		sql, n := b.many, bulkSize*b.width
		if len(args) < n {
			sql, n = b.one, b.width
		}
		all, args = append(all, sqldb.Statement{SQL: sql, Args: args[:n], Each: each}), args[n:]
	}
	return all
}

var (
	membersByEmail = newBulk(selectMembers+` WHERE u.email IN (`, 1, `)`)
	membersByID    = newBulk(selectMembers+` WHERE u.id IN (`, 1, `)`)
	accountsByID   = newBulk(selectAccounts+` WHERE a.id IN (`, 1, `)`)
	owners         = newBulk(selectMembers+` WHERE u.owner AND u.account_id IN (`, 1, `)`)
	selectNotes    = newBulk(`SELECT subject, note FROM pbx_auth_notes WHERE subject IN (`, 1, `)`)
	saveNotes      = newBulk(`INSERT INTO pbx_auth_notes (subject, note) VALUES `, 2, ` ON CONFLICT (subject) DO UPDATE SET note = excluded.note`)
)

// lookUp runs query for each distinct key.
func lookUp[K comparable, T any](ctx context.Context, db *sqldb.DB, query bulk, fields func(*T) []any, keys []K) (found []T, err error) {
	args, seen := make([]any, 0, len(keys)), make(map[K]bool, len(keys))
	for _, key := range keys {
		if !seen[key] {
			seen[key], args = true, append(args, key)
		}
	}
	if len(args) > 0 {
		err = db.Run(ctx, query.statements(args, sqldb.Into(&found, fields))...)
	}
	return found, err
}

// MembersByEmail implements ports.TransferStore.
func (s *Store) MembersByEmail(ctx context.Context, emails []domain.Email) ([]domain.Member, error) {
	return lookUp(ctx, s.db, membersByEmail, memberFields, emails)
}

// MembersByID implements ports.TransferStore.
func (s *Store) MembersByID(ctx context.Context, userIDs []uuid.UUID) ([]domain.Member, error) {
	return lookUp(ctx, s.db, membersByID, memberFields, userIDs)
}

// AccountsByID implements ports.TransferStore.
func (s *Store) AccountsByID(ctx context.Context, ids []uuid.UUID) ([]domain.Account, error) {
	return lookUp(ctx, s.db, accountsByID, accountFields, ids)
}

// Owners implements ports.TransferStore.
func (s *Store) Owners(ctx context.Context, accountIDs []uuid.UUID) ([]domain.Member, error) {
	return lookUp(ctx, s.db, owners, memberFields, accountIDs)
}

// CustomersAfter implements ports.TransferStore.
func (s *Store) CustomersAfter(ctx context.Context, accountID uuid.UUID, limit int) ([]domain.Member, error) {
	return sqldb.All(ctx, s.db, memberFields, selectMembers+` WHERE u.status <> 'erased' AND u.account_id IN (
		SELECT account_id FROM auth.users WHERE account_id > $1 AND account_id <> $2 AND status <> 'erased' ORDER BY account_id LIMIT $3
	) ORDER BY u.account_id, u.email`, accountID, domain.OperatorAccountID(), limit)
}

// WithNotes implements ports.TransferStore. The table is made and dropped within
// the transaction, so a pooler's next client never sees it.
func (s *Store) WithNotes(ctx context.Context, fn func(context.Context) error) error {
	return s.db.Transact(ctx, func(ctx context.Context) error {
		// Not held back: a statement cannot be prepared before its table exists.
		setUp := []sqldb.Statement{{SQL: `CREATE TEMPORARY TABLE pbx_auth_notes (subject TEXT PRIMARY KEY, note TEXT NOT NULL)`}}
		if s.dialect.Bulk != "" {
			setUp = append(setUp, sqldb.Statement{SQL: s.dialect.Bulk})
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

// Notes implements ports.TransferStore.
func (s *Store) Notes(ctx context.Context, keys []string) (map[string]string, error) {
	pairs, err := lookUp(ctx, s.db, selectNotes, func(pair *[2]string) []any { return []any{&pair[0], &pair[1]} }, keys)
	notes := make(map[string]string, len(pairs))
	for _, pair := range pairs {
		notes[pair[0]] = pair[1]
	}
	return notes, err
}

// SaveNotes implements ports.TransferStore.
func (s *Store) SaveNotes(ctx context.Context, notes map[string]string) error {
	args := make([]any, 0, 2*len(notes))
	for _, key := range slices.Sorted(maps.Keys(notes)) {
		args = append(args, key, notes[key])
	}
	return s.db.Run(ctx, saveNotes.statements(args, nil)...)
}
