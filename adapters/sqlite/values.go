package sqlite

import (
	"database/sql"
	"fmt"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

// encode stores a time as microseconds since 1970. An id turns itself into text.
func encode(args []any) []any {
	encoded := make([]any, len(args))
	for i, arg := range args {
		switch value := arg.(type) {
		case time.Time:
			if !value.IsZero() {
				encoded[i] = value.UnixMicro()
			}
		case domain.Digest:
			encoded[i] = value[:]
		case []byte:
			if value != nil {
				encoded[i] = value
			}
		default:
			encoded[i] = arg
		}
	}
	return encoded
}

// row implements sqldb.Row.
type row struct{ rows *sql.Rows }

func (r row) Scan(dest ...any) error {
	for i, target := range dest {
		switch value := target.(type) {
		case *time.Time:
			dest[i] = (*timeTarget)(value)
		case *domain.Digest:
			dest[i] = (*digestTarget)(value)
		}
	}
	return r.rows.Scan(dest...)
}

type (
	timeTarget   time.Time
	digestTarget domain.Digest
)

func (t *timeTarget) Scan(value any) error {
	switch micros := value.(type) {
	case nil:
		*t = timeTarget{}
	case int64:
		*t = timeTarget(time.UnixMicro(micros).UTC())
	default:
		return fmt.Errorf("a time stored as %T", value)
	}
	return nil
}

func (t *digestTarget) Scan(value any) error {
	raw, _ := value.([]byte)
	if len(raw) != len(t) {
		return fmt.Errorf("a digest of %d bytes", len(raw))
	}
	copy(t[:], raw)
	return nil
}
