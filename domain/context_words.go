package domain

import (
	"slices"
	"strings"
	"unicode"
)

// MadeOfProductName reports whether a password's only letters spell words of the
// product's name or of the platform's, as in "PBX-Billing-2026!". Those are the
// first that an attacker on this service tries. folded is as for [CheckNewPassword].
func MadeOfProductName(folded, product string) bool {
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	words := strings.FieldsFunc(strings.ToLower(NormalPassword(product))+" pbx billing auth", notLetter)
	slices.SortFunc(words, func(a, b string) int { return len(b) - len(a) })
	letters := strings.Join(strings.FieldsFunc(folded, notLetter), "")
	rest := letters
	for _, word := range words {
		rest = strings.ReplaceAll(rest, word, "")
	}
	// Enough digits and signs around the name make a good password all the same.
	const enoughOthers = 12
	return letters != "" && rest == "" && len(folded)-len(letters) < enoughOthers
}
