package sqlstore

import (
	"errors"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func FuzzParseCursor(f *testing.F) {
	f.Add(position{id: uuid.Max, at: time.Unix(1_800_000_000, 0)}.cursor())
	f.Add(position{text: "ąžuolas@example.com"}.cursor())
	f.Add(position{text: "nul\x00"}.cursor())
	f.Add("not a cursor")
	f.Fuzz(func(t *testing.T, cursor string) {
		p, err := parseCursor(cursor)
		if err != nil {
			if !errors.Is(err, domain.ErrValidation) {
				t.Fatalf("refused with %v", err)
			}
			return
		}
		if !storable(p.text) || p.at.Year() > 9999 {
			t.Fatalf("a database would refuse %+v", p)
		}
		if again, err := parseCursor(p.cursor()); err != nil || again != p {
			t.Fatalf("%+v came back as %+v, %v", p, again, err)
		}
	})
}
