const DRINKS =
  'water|milk|buttermilk|juice|cider|beer|ale|lager|stout|wine|champagne|prosecco|cava|club soda|cola|tonic|seltzer|lemonade|stock|broth|simple syrup|grenadine|liqueur|liquor|vodka|gin|rum|tequila|mezcal|whiske?y|scotch|bourbon|brandy|cognac|vermouth|sake|sherry|port|campari|aperol|amaro|amaretto|cointreau|triple sec|cura[cç]ao|chartreuse|kahl[uú]a|schnapps|bitters|brewed coffee|cold brew|iced tea'
/** Liquids that are also sold by weight. */
const OTHER_LIQUIDS = 'cream|soda|coffee|espresso|tea|oil|vinegar|syrup'
/** Forms of milk and stock that are weighed. Examples: `condensed milk`, `instant beef stock` */
const BY_WEIGHT = /\b(condensed|powdered|dry|dried|instant) (\w+ )?(milk|stock)/i

const endingIn = (words: string): RegExp =>
  new RegExp(String.raw`^[^,(]*\b(?:${words})\s*(?:$|[,(]|(?:or|for|to)\b)`, 'i')
const DRINK = /* @__PURE__ */ endingIn(DRINKS)
const POURED = /* @__PURE__ */ endingIn(`${DRINKS}|${OTHER_LIQUIDS}`)

/** Whether `oz` means fluid ounces for this food. */
export const isDrink = (name: string): boolean => DRINK.test(name) && !BY_WEIGHT.test(name)

/** Whether `oz` may mean fluid ounces for this food. If so, the ounces must not be converted to pounds. */
export const mayBeDrink = (name: string): boolean => POURED.test(name)
