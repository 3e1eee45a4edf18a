package domain_test

import (
	"strconv"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestAPageHolds1To200ItemsAnd50UnlessTold(t *testing.T) {
	for limit, want := range map[int]int{0: 50, 1: 1, 200: 200} {
		if got, err := (domain.Page{Limit: limit}).Size(); got != want || err != nil {
			t.Errorf("limit %d: got %d, %v", limit, got, err)
		}
	}
	for _, limit := range []int{-1, 201} {
		_, err := domain.Page{Limit: limit}.Size()
		wantFields(t, strconv.Itoa(limit), err, "limit")
	}
}
