import './shell/no-eval'
import './styles/tokens.css'
import './styles/base.css'
import './styles/layout.css'
import './styles/controls.css'
import './styles/data.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { toastError } from './components/toasts'

const app = createApp(App).use(createPinia())
app.config.errorHandler = (error) => {
  console.error(error)
  toastError(error)
}
app.mount('#app')
