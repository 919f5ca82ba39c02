/**
 * The words of headings and labels by what they mean: English, then German, French, Spanish and Dutch, in lower case
 * and without accents. A word may have several meanings. Plurals in -s and compounds need no entry.
 */
const WORDS = {
  tender:
    'tender contract proposal solicitation procurement rfp rfq rfb itb ifb itt opportunity pursuit enquiry inquiry auction controlling ocid notice ' +
    'ausschreibung vergabe auftrag marche consultation ao appel dossier licitacion expediente contrato concurso aanbesteding bestek opdracht',
  project:
    'project proj job scheme projekt bauvorhaben vorhaben massnahme baumassnahme projet affaire chantier operation proyecto obra werk',
  number: 'number no num nbr nr id ref reference code key pin uid nummer n numero codigo referencia kenmerk',
  name: 'name title subject bezeichnung titel nom intitule objet nombre titulo objeto denominacion naam',
  description:
    'description desc descr scope beschreibung kurztext leistung designation libelle descripcion concepto omschrijving',
  lot: 'lot package los lote perceel',
  date: 'date dated day when dt timestamp epoch unix datum termin fecha',
  opening:
    'opening opened open letting let due deadline closing close closes closed submission submitted received ' +
    'eroffnung abgabe frist ouverture remise limite depot apertura presentacion sluiting inlever',
  otherDay:
    'printed exported generated created updated modified posted published issued advertised advertisement run report stand',
  bidder:
    'bidder vendor vend contractor company firm supplier tenderer offeror proposer respondent competitor competing rival loser losing business organization organisation participant who ' +
    'bieter firma unternehmen anbieter auftragnehmer wettbewerber soumissionnaire entreprise candidat societe concurrent ' +
    'licitador licitante empresa oferente contratista postor proveedor inschrijver aannemer bedrijf',
  bid: 'bid offer quote quoted quotation tendered proposed angebot gebot offre soumission oferta ofertado propuesta inschrijving inschrijf bod offerte aanneem',
  amount: 'amount amt sum value betrag summe wert montant somme valeur importe monto valor bedrag som waarde',
  price: 'price pricing preis prix precio prijs',
  cost: 'cost kosten cout coste costo kostprijs',
  total: 'total totals overall gesamt insgesamt totale totaal',
  subtotal: 'subtotal sub zwischensumme sous subtotaal carried ubertrag',
  estimate:
    'estimate estimated est estim estimation ee opcc opinion probable schatzung schatz geschatzter kostenberechnung kalkulation estime estimacion estimado presupuesto raming geraamde begroting',
  budget: 'budget budgeted',
  engineer: 'engineer eng engr engineering architect consultant official ingenieur ingeniero directie',
  client:
    'client owner agency customer authority employer buyer department auftraggeber bauherr kunde maitre ouvrage acheteur cliente organo organismo entidad opdrachtgever klant',
  our: 'our ours my own we us internal unser unsere eigene eigenes eigener notre nous nuestra nuestro onze ons eigen wij',
  winner:
    'low lowest winning winner win awarded award awardee successful apparent best zuschlag gewinner gunstigster niedrigstes bestbieter attributaire laureat gagnant retenue adjudicatario adjudicacion ganador ganadora winnaar winnende laagste gegund',
  item: 'item line ln pay position ordnungszahl oz poste article partida post',
  section: 'section schedule sched division part phase abschnitt chapitre capitulo hoofdstuk',
  quantity: 'quantity quantities qty quan quant menge quantite qte cantidad medicion hoeveelheid',
  unit: 'unit uom uofm um measure einheit me unite unitaire unidad ud unitario eenheid eenheids',
  unitPrice: 'unitprice rate up ep pu',
  extension: 'extension extended ext extn gp',
  base: 'base basic lump',
  alternate:
    'alternate alternative alt option optional additive deductive add deduct nebenangebot variante optie',
  corrected:
    'corrected adjusted evaluated verified audited final revised checked calculated recalculated computed recomputed certified amended confirmed gepruft geprufte nachgerechnet corrige corregido',
  asRead: 'read original initial verlesen',
  net: 'net netto ht excl excluding ex sin hors',
  gross: 'gross brutto ttc incl including con',
  tax: 'tax vat gst mwst ust tva iva btw',
  status:
    'status remark note comment disposition decision determination finding reason irregularities irregularity result outcome won lost flag bemerkung anmerkung ergebnis statut remarque observation resultat estado observaciones resultado opmerking opmerkingen uitslag',
  valid: 'responsive responsiveness responsible valid compliant regular gultig conforme valida geldig',
  invalid: 'non nonresponsive irregular rejected disqualified withdrawn excluded invalid ausgeschlossen',
  rank: 'rank ranking pos place order sequence seq call rang platz classement puesto plaats',
  type: 'type kind class category sector trade discipline market art gewerk nature tipo soort',
  work: 'work works construction arbeiten travaux trabajo trabajos',
  derived:
    'difference diff delta percent percentage pct over under above below ratio variance deviation spread gap vs versus average avg mean median high highest count left table profit ' +
    'differenz abweichung prozent durchschnitt mittelwert anzahl ecart moyenne diferencia baja promedio media verschil gemiddelde aantal',
  markup: 'markup margin aufschlag marge margen opslag',
  place:
    'city town state county district region federal province territory prefecture bezirk regio provincia',
  region: 'county district region province territory prefecture bezirk regio provincia',
  other:
    'address street zip postcode location route country phone telephone fax email contact bond security surety bonding addendum addenda acknowledged signed license ' +
    'dbe mbe wbe goal time year month week quarter calendar working size area length currency page estimator index row actual insurance score points ' +
    'adresse anschrift ort ville direccion ciudad adres jahr annee ano jaar wahrung devise moneda',
  start: 'start starts begin begins commence commencement from ntp beginn baubeginn debut inicio aanvang',
  end: 'end ends finish completion complete until ende bauende fertigstellung fin einde eind oplevering',
  duration:
    'duration days months weeks quarters periods dauer monate wochen duree mois semaines delai duracion plazo meses semanas duur maanden weken',
  hours: 'hours hour hrs hr manhours mh man labour labor person stunden heures horas uren manuren',
  crew: 'crew team gang kolonne equipe cuadrilla equipo ploeg',
  accuracy: 'accuracy error uncertainty precision genauigkeit nauwkeurigheid',
  usual: 'usual expected typical likely planned planning',
  least: 'min minimum floor lower threshold cutoff',
  most: 'max maximum ceiling cap obergrenze plafond',
  loss: 'loss limit verlust perte perdida verlies',
  must: 'must mandatory',
  filler:
    'of the s for in per as at on by to and or a is de du des d l la le del el van der die fur het basis sealed details all',
} as const

export type Meaning = keyof typeof WORDS

export const MEANINGS = new Map<string, Meaning[]>()
for (const [meaning, words] of Object.entries(WORDS) as [Meaning, string][]) {
  for (const word of words.split(' ')) MEANINGS.set(word, [...(MEANINGS.get(word) ?? []), meaning])
}

/** Places in a ranking, as in "2nd bidder". */
export const ORDINALS = new Map(
  ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'].map((word, at): [string, number] => [
    word,
    at + 1,
  ]),
).set('runner', 2)
