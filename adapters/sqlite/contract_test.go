package sqlite_test

import (
	"path/filepath"
	"testing"

	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/ports"
	"github.com/codus-nullus/pbx-auth/ports/storetest"
)

func TestTheStoreKeepsItsContract(t *testing.T) {
	t.Parallel()
	storetest.Run(t, func(t *testing.T) ports.Store {
		store, err := sqlite.Open(t.Context(), sqlite.Config{Path: filepath.Join(t.TempDir(), "auth.db")})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { store.Close() })
		return store
	})
}
