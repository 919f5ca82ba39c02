<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import EmptyState from '../../components/EmptyState.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { importPortfolio } from '../../shell/portfolio-files'
import { useShellStore } from '../../stores/shell'
import { usePortfolioList } from './portfolio-list'
import PortfolioBin from './PortfolioBin.vue'
import PortfolioTable from './PortfolioTable.vue'
import SampleList from './SampleList.vue'

const shell = useShellStore()
const list = usePortfolioList()
list.follow()
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Portfolios</h1>
      <p>
        A <HelpTerm term="portfolio">portfolio</HelpTerm> holds your crews and the tenders that you may bid
        for.
      </p>
      <div class="actions">
        <button class="button" @click="importPortfolio()"><Upload />Import…</button>
        <button class="button primary" @click="shell.dialog = 'new-portfolio'"><Plus />New portfolio</button>
      </div>
    </div>
    <div v-if="list.loaded" class="panel">
      <PortfolioTable v-if="list.kept.length" />
      <EmptyState v-else title="No portfolios yet">
        Start a new portfolio, drop a portfolio file on this window, or open a sample below.
      </EmptyState>
    </div>
    <SampleList />
    <PortfolioBin />
  </div>
</template>
